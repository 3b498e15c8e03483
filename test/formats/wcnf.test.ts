import { expect, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { InputReader, readInput } from '../../src/formats/read.js';
import { allAssignments, bruteForceModels } from '../support/brute-force.js';
import { contentsOf, faultOf } from '../support/reading.js';
import { forSeeds } from '../support/seeds.js';

const WCNF = { format: 'wcnf' };
const times = (count, make) => Array.from({ length: count }, make);

/** Each model of the file's own variables, with its cost. */
function costsOf({ problem }) {
  const { variables, objective } = problem;
  return bruteForceModels(problem)
    .map((model) => {
      const bits = model.filter((_, variable) => !variables.isHelper(variable)).join('');
      const paid = objective.weights.filter((_, at) =>
        variables.holds(objective.literals[at], model),
      );
      return `${bits}:${paid.reduce((sum, weight) => sum + weight, objective.constant)}`;
    })
    .sort();
}

test('both forms, cut anywhere, give each model once with its cost', () =>
  forSeeds((seed) => {
    const random = new Random(seed);
    const pick = (choices) => choices[random.below(choices.length)];
    const clauses = times(random.below(6), () => ({
      weight: pick([0, 1, 7, 2 ** 40, Infinity]),
      literals: times(random.below(4), () => (1 + random.below(3)) * pick([1, -1])),
    })).concat({ weight: Infinity, literals: [3, -3] });
    const top = pick(['h', `${2 ** 41}`, '18446744073709551615']);
    const lines = clauses.flatMap(({ weight, literals }) => [
      ...times(random.below(2), () => pick(['', `c ${'h 1 0 '.repeat(random.below(90))}`, 'c{'])),
      [weight === Infinity ? top : weight, ...literals, pick(['0', '0 c 1'])].join(
        pick([' ', '\t']),
      ),
    ]);
    const header = top === 'h' ? [] : [`p wcnf 3 ${clauses.length} ${top}`];
    const bytes = Buffer.from([...header, ...lines].join(pick(['\n', '\r\n', '\r'])));
    const reader = new InputReader({ strict: true });
    for (let start = 0, step = 1 + random.below(40); start < bytes.length; start += step) {
      reader.write(bytes.subarray(start, start + step));
    }
    const expected = [];
    for (const bits of allAssignments([2, 2, 2])) {
      const isFalse = (literal) => bits[Math.abs(literal) - 1] !== +(literal > 0);
      const violated = clauses.filter(({ literals }) => literals.every(isFalse));
      const cost = violated.reduce((sum, { weight }) => sum + weight, 0);
      expected.push(...(cost < Infinity ? [`${bits.join('')}:${cost}`] : []));
    }
    expect(costsOf(reader.end())).toEqual(expected.sort());
  }, 200));

test('a clause may be longer than the window', () => {
  const literals = times(40_000, (_, index) => -1 - index);
  const { problem } = readInput(`h ${literals.join(' ')} 0\n3 1 0`);
  expect(contentsOf(problem).clauses).toEqual([literals]);
});

test.each([
  ['p wcnf 1 2\n100 1 0\n3 -1 0', {}, ['0:100', '1:3']],
  ['p wcnf 1 2 5\n6 1 0 4\n-1', {}, ['1:4']],
  ['p wcnf 2 0 1', {}, ['00:0', '01:0', '10:0', '11:0']],
  ['3 1 0', { fileName: 'soft.wcnf.xz' }, ['0:3', '1:0']],
  ['3 +1 0\nh -1 0\n\x1a', { fileName: 'misnamed.cnf' }, ['0:3']],
  ['9007199254740990 1 0\n1 0', WCNF, ['0:9007199254740991', '1:1']],
])('%j with %j', (text, options, costs) => {
  expect(costsOf(readInput(text, { ...options, strict: true }))).toEqual(costs);
});

test.each([
  ['p wcnf 1 2 5\n1 1 0', /clause count is 2, but the input has 1/],
  ['p wcnf 1 1 5\n1 2 0', /variable 2 occurs/],
  ['3 1 2\n4 -1 0', /continues a clause/],
  ['3 1 2', /no closing 0/],
  ['c nothing', /no header and no clauses/],
])('%j gets a warning', (text, pattern) => {
  expect(readInput(text, WCNF).warnings).toMatchObject([
    { message: expect.stringMatching(pattern) },
  ]);
});

test.each([
  ['', /empty/, undefined],
  ['<html>', /HTML/, 1],
  ['p cnf 1 1\n1 0', /expected weighted CNF/, 1],
  ['p wcnf 1', /incomplete/, 1],
  ['p wcnf 1 1 1 1', /unexpected "1"/, 1],
  ['p wcnf 2000000000 1', /past the limit/, 1],
  ['p wcnf 1 1\np wcnf 1 1', /second header/, 2],
  ['1 1 0\np wcnf 1 1', /must come first/, 2],
  ['p wcnf 2 3\n1 1 0\n1 2', /ends inside clause 2/, 3],
  ['h 1 0\n5', /ends inside clause 2/, 2],
  ['h 1 0\n-2 1 0', /expected a weight/, 2],
  ['1.5 1 0', /expected a weight/, 1],
  ['1 -0', /no variable 0/, 1],
  ['h 1\nh 2 0', /expected a literal/, 2],
  ['1 2000000000 0', /past the limit/, 1],
  ['9007199254740991 1 0\n1 1 0', /2\^53/, 2],
  ['p wcnf 1 1 9007199254740993\n9007199254740992 1 0', /2\^53/, 2],
])('%j is an error', (text, pattern, line) => {
  const { message, location } = faultOf(() => readInput(text, WCNF));
  expect([message, location?.line]).toEqual([expect.stringMatching(pattern), line]);
});

test.each(['h -> g', 'h\n-1 < 0', 'var h in -1..0\nh - 1 < 0'])('%j is no WCNF', (text) => {
  expect(readInput(text).format).toBe('fds');
});
