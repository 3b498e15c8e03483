import { describe, expect, test } from 'vitest';
import { trace } from '../../src/api/trace/index.js';
import { domainPebbling } from '../../src/families/pebbling.js';
import { parse } from '../../src/index.js';
import {
  cnfFile,
  domainFile,
  eventsOf,
  modelOf,
  ofType,
  pigeonClauses,
  pigeonFile,
} from './instances.js';

function firstLesson(text, decide, options = {}) {
  const events = eventsOf(text, { decide: decide.split(' '), ...options });
  const [{ clause, level }] = ofType(events, 'learn');
  expect(ofType(events, 'backjump')[0].level).toBe(level);
  return { literals: new Set(clause.literals), level };
}

const setOf = (literals) => new Set(literals.split(' '));

describe("Jain's backtrack counts", () => {
  const resultOf = (model) => {
    let last;
    for (const event of trace(model)) {
      last = event;
    }
    return last;
  };

  test.each([
    [5, 49],
    [6, 129],
    [7, 321],
    [8, 769],
    [9, 1793],
  ])('%i holes take %i', (holes, backtracks) => {
    const result = resultOf(parse(pigeonFile(holes)));
    expect(result).toMatchObject({ status: 'unsat', stats: { backtracks } });
  });

  test.each([
    [3, 80],
    [4, 255],
  ])('pebbling with 7 variables of size %i takes %i', (size, backtracks) => {
    const result = resultOf(modelOf(domainPebbling(7, size)));
    expect(result).toMatchObject({ status: 'unsat', stats: { backtracks } });
  });
});

describe('conflict analysis', () => {
  const TWO_UIPS =
    '(-1 -2)(-1 3)(-3 -4)(2 4 5)(-5 6 -7)(2 7 8)(-8 -9)(-8 10)(9 -10 11)(-10 -12)(-11 12)';
  const SHORT_LAST = '(-1 -2 3)(-2 3)(-2 -3)';

  test.each([
    ['(1 4)(1 -3 -8)(1 8 12)(2 11)(-3 -7 13)(-3 -7 -13 9)(8 -7 -9)', '-1 3 -2 7', {}, '-3 8 -7', 2],
    ['(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)', '-21 -31 -1', {}, '21 -4', 1],
    ['(1 2)(1 3 7)(-2 -3 4)(-4 5 8)(-4 6 9)(-5 -6)', '-7 -8 -9 -1', {}, '-4 8 9', 3],
    [TWO_UIPS, '1 -6', {}, '-8', 0],
    [TWO_UIPS, '1 -6', { learn: 'last-uip' }, '2 -5 6', 1],
    [TWO_UIPS, '1 -6', { learn: 'decisions' }, '-1 6', 1],
    [SHORT_LAST, '1 2', { propagate: 'shortest' }, '-2', 0],
    [SHORT_LAST, '1 2', {}, '-1 -2', 1],
  ])(
    '%s, deciding %s with %o, learns (%s) for level %i',
    (clauses, decide, options, learned, level) => {
      expect(firstLesson(cnfFile(clauses), decide, options)).toEqual({
        literals: setOf(learned),
        level,
      });
    },
  );

  test.each([
    ['none', '¬d ¬g ¬h ¬i ¬s'],
    ['local', '¬d ¬g ¬h ¬s'],
    ['recursive', '¬d ¬g ¬s'],
  ])('minimization %s leaves (%s)', (minimize, learned) => {
    const model = `a; b; !a|!c|d; !b|!d|e; !d|!f|g; !e|!g|h; !h|i; !k|l; !l|!r|s; !d|!g|!s|t
      !s|x; !x|z; !h|!i|!t|y; !y|!z`;
    expect(firstLesson(model, 'c f k r', { minimize }).literals).toEqual(setOf(learned));
  });
});

describe('finite domains', () => {
  test('two pigeons that may share a hole are not taught to avoid it', () => {
    const clauses = pigeonClauses(3).filter((clause) => clause !== '1!=1 2!=1');
    const events = eventsOf(domainFile(4, 3, clauses), { decide: ['1=0', '2=1'] });
    expect(ofType(events, 'learn').map(({ clause }) => clause.literals)).not.toContainEqual([
      '2≠1',
    ]);
    expect(events.at(-1)).toMatchObject({ status: 'sat', model: { 1: 1, 2: 1 } });
  });

  test.each(['1=0', '1=1'])('two spellings of one literal are refuted, asked for %s', (first) => {
    const file = domainFile(1, 2, ['1=0 1!=1', '1=1 1!=0']);
    expect(eventsOf(file, { decide: [first] }).at(-1).status).toBe('unsat');
  });

  test('a decision is the reason for the values that it rules out', () => {
    const events = eventsOf(domainFile(1, 3, ['1=1 1=2']), { decide: ['1=0'] });
    expect(ofType(events, 'explain')).toMatchObject([
      { reason: { kind: 'decision', literals: ['1=0', '1≠0'] }, resolvent: ['1=2', '1≠0'] },
      { reason: { kind: 'decision' }, resolvent: ['1≠0'] },
    ]);
  });

  test('the last value is entailed at once, so propagation alone finds the model', () => {
    const events = eventsOf(domainFile(2, 3, ['1!=1', '1!=2', '1=2 2=2', '1=0 2=1']));
    expect(events).toMatchObject([
      { type: 'propagate', literal: '1≠1' },
      { type: 'propagate', literal: '1≠2' },
      { type: 'entail', literal: '1=0', causes: [0, 1] },
      { type: 'propagate', literal: '2=2' },
      { status: 'sat', model: { 1: 0, 2: 2 } },
    ]);
  });
});
