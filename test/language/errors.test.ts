import { describe, expect, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { forSeeds } from '../support/seeds.js';
import { documentedModels, errorsIn } from './support.js';

const COLORS = 'var wa in {red, green}; var nt in {blue}; var q[1..3] in 1..3; bool rain\n';

describe('an error', () => {
  // `▸` marks the place.
  test.each([
    ['q[1] = 5 ▸% 2', "'%' starts a comment only", "'mod'"],
    ['q[1] = 5 ▸// 2', "'//' starts a comment only", "'/'"],
    ['q[1]▸<-1', 'two ways', 'add a space'],
    ['rain &▸', 'expected a formula or a value', "after '&'"],
    ['rain ▸rain', 'expected an operator', "'&'"],
    ['rain ▸v rain', 'expected an operator', "'|'"],
    ['2▸rain > 1', 'expected an operator', '2 * rain'],
    ['forAll ▸i in 1..3: rain', 'expected an operator', "'forall'"],
    ['q[1] <▸> 2', "found '>'", "'!='"],
    ['q[1] = 1▸.5', "character '.'", 'integers'],
    ['▸(rain | rain', 'never closed', "')'"],
    ['▸\x1b[0m', 'U+001B', 'color codes'],
    ['rain▸)', 'closes nothing', 'remove'],
    ['(q[1▸)', "expected ']'", 'line 2'],
    ['▸"why: rain', 'never closed', 'close it'],
    ['why▸: rain', 'no label', 'double quotes'],
    ['rain▸, rain', 'inside brackets', "'&'"],
    ['1 < q[1] ▸< 3', 'do not chain', "'&'"],
    ['rain -> rain ▸<- rain', 'two ways', 'parentheses'],
    ['2 * ▸!rain > 1', 'inside arithmetic', 'parentheses'],
    ['forall i in 1..3▸', "lacks its ':'", 'forall i'],
    ['▸atmots(1, rain)', 'not a function', "'atmost'"],
    ['▸q(1) = 2', 'not a function', 'square brackets'],
    ['var x▸', 'needs a domain', "'bool'"],
    ['bool x, ▸for', 'expected a name', 'backquotes'],
    ['var or ▸in 1..2', "found 'in'", "'or' is reserved"],
    ['▸rian', "unknown name 'rian'", "'rain'"],
    ['wa = ▸gren', "unknown name 'gren'", "'green'"],
    ['forall i in {}: ▸rian', "unknown name 'rian'", "'rain'"],
    ['(exists i in 1..2: rain) & ▸i = 1', "unknown name 'i'", 'inside its loop'],
    ['▸wet; bool wet', 'before it is declared', 'move'],
    ['wa ▸= blue', "'blue' is not a value of 'wa'", '{red, green}'],
    ['(wa, nt) ▸in {(blue, blue)}', "'blue' is not a value of 'wa'", '{red, green}'],
    ['wa ▸< nt', "the variable 'wa'", 'need integers'],
    ['rain & ▸wa', "the variable 'wa'", "'='"],
    ['▸-rain', 'expected a formula', "'!'"],
    ['q[1] ▸* q[2] = 2', 'product of variables', 'constant'],
    ['forall i in 1..3: q▸[i + 1] = 1', 'index 4 is out of range for q, when i = 3', '1..3'],
    ['forall i in 1..3 where ▸rain: rain', 'condition on constants', "'->'"],
    ['forall ▸rain in 1..2: true', 'a variable already', 'another name'],
    ['bool wet, ▸red', 'a value already', 'another name'],
    ['param ▸wa = 1', 'a variable already', 'another name'],
    ['var ▸x in {rain, snow}', 'an integer or a symbol', 'a name of its own'],
    ['var ▸x in 2..1', 'domain is empty', 'one value'],
    ['▸atmost(rain, rain)', 'constant integer first', 'atmost(1,'],
    ['minimize rain; ▸maximize rain', 'objective already', 'combine'],
    ['▸count({q[i] > 0 for i in 1..3}) = 3', 'only once', 'use a list'],
    ['▸atmost(1, {rain & q[1] = 1, q[1] = 1 & rain})', 'only once', 'use a list'],
    ['▸alldifferent({q[1], q[1]})', 'only once', 'use a list'],
    ['sum(x for ▸x in {q[1], q[1]}) = 2', 'only once', 'use a list'],
    ['rain | exists i in 1..2: ▸[rain, rain]', 'expected a formula, but found the list', 'or(...)'],
    ['▸count({red, green}) = 2', "the value 'red'", 'size(...)'],
    ['{red: 1}▸[wa] = 1', 'the map has no entry for green', '{red}'],
    ['bool has[{red, green}]; has▸[blue]', 'has has no entry for blue', '{red, green}'],
    ['q▸[q[1] + 1] = 1', 'index 4 is out of range', '1..3'],
    ['q▸[q[1] + q[2]] = 1', 'found a sum', 'declare a variable'],
    ['[1, 2]▸[wa] = 1', "no index 'red'", 'a map'],
    ['param m = ▸{red: 1, red: 2}', 'two entries for red', 'remove'],
    ['param m = {red: 1, green▸}', "lacks its ':'", '{a: 1, b: 2}'],
    ['param m = [red▸: 1]', 'no label, quantifier or key', 'braces'],
    ['forall ▸k in {red: 1}: rain', 'found a map', 'keys(...)'],
    ['param m▸[1..2] = [3, 4]', "expected '='", 'a map'],
    ['var x▸: 1..3', "found ':'", "write 'in'"],
    ['enum ▸sizes = {s, m}', 'expected an operator', "'param'"],
    ['if ▸rain then wa = red', 'expected an operator', 'a -> b'],
    ['▸9007199254740992 > 1', 'too large', '2^53'],
  ])('in %s says what and where', (marked, message, hint) => {
    const excerpt = marked.replace('▸', '');
    expect(errorsIn(COLORS + excerpt)).toMatchObject([
      {
        message: expect.stringContaining(message),
        hint: expect.stringContaining(hint),
        location: { line: 2, column: marked.indexOf('▸') + 1, excerpt },
      },
    ]);
  });

  test.each(['', '# a note\n', ';'])('is all that %j holds', (text) => {
    expect(errorsIn(text)).toMatchObject([{ message: expect.stringContaining('is empty') }]);
  });

  test('does not hide those after it', () => {
    const text = 'a & & b\r\nfine\r(a | b\nc ? d\nfine; var x; a b\nf(a % 2)\nfine\nparam n 3\n)';
    expect(errorsIn(text).map(({ location }) => location.line)).toEqual([1, 3, 4, 5, 5, 6, 8, 9]);
    expect(errorsIn('bool a\nb\nc | b')).toHaveLength(2);
  });

  test('in a long line shows the part around it', () => {
    const [{ location }] = errorsIn(`${'a & '.repeat(5000)}?${' & a'.repeat(5000)}`);
    expect(location.column).toBe(20_001);
    expect(location.excerpt[location.column - location.excerptColumn]).toBe('?');
    expect(location.excerpt.length).toBeLessThan(200);
  });

  test.each([
    [{ sise: 2 }, "the model has no parameter 'sise'"],
    [{ size: '2 +' }, "in the value given for 'size': expected a formula or a value"],
    [{ size: '1 / 0' }, "in the value given for 'size': division by zero"],
    [{ size: 'big' }, "in the value given for 'size': unknown name 'big'"],
  ])('in the parameters %o names the parameter', (parameters, message) => {
    const [error] = errorsIn('param size = 1; a', parameters);
    expect(error.message).toContain(message);
  });

  test('is an input error with a place, however a model is damaged', () => {
    const models = documentedModels().map(({ text }) => text.split(/(\W)/).filter(Boolean));
    const words = [...models.flat(), 'true', '{}', '[]', '(1, 2)', 'branch ', 'minimize '];
    forSeeds((seed) => {
      const random = new Random(seed);
      const model = models[random.below(models.length)];
      const word = words[random.below(words.length)];
      const text = model.toSpliced(random.below(model.length), random.below(3), word).join('');
      expect(
        errorsIn(text).filter(({ location }) => !location),
        text,
      ).toEqual([]);
    }, 2000);
  });
});

test.each(['alldifferent(x + 5, y + 5, z + 5)', 'x + 5 != y + 4', 'x + 5 < y', 'x + 5 in 1..2'])(
  '%s is refused where its values would be rounded',
  (constraint) => {
    const largest = Number.MAX_SAFE_INTEGER;
    const [error] = errorsIn(`var x, y, z in ${largest - 2}..${largest}\n${constraint}`);
    expect(error.message).toContain('2^53');
  },
);
