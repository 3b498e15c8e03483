import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { checkClaims } from '../../src/check/solution/claims.js';
import { InputReader } from '../../src/formats/read.js';
import { SolutionReader } from '../../src/formats/solution/reader.js';
import { readModelSource } from '../../src/queries/language.js';
import { sourceOf } from '../../src/queries/source.js';
import { forSeeds } from '../support/seeds.js';

function check(problem: string, solution: string) {
  const budget = new Budget();
  const inputReader = new InputReader({});
  inputReader.write(Buffer.from(problem));
  const input = inputReader.end();
  const { specification } =
    input.format === 'fds'
      ? finish(readModelSource(input.text, {}, budget), budget)!
      : sourceOf(input, {});
  const reader = new SolutionReader(specification);
  reader.write(Buffer.from(solution));
  return finish(checkClaims(specification, reader.end(), budget), budget);
}

const CNF = 'p cnf 3 2\n1 2 0\n-1 -2 0\n';
const FD = 'p cnf 2 1\nd 1 3\n1=2 2=1 0\n';
const OPB = '* #variable= 3 #constraint= 1\nmin: +2 x1 +3 x3 ;\n+2 x1 x2 +1 x3 >= 2 ;\n';
const AND_GATE = 'aag 3 2 0 1 1\n2\n4\n6\n6 2 5\ni0 a\ni1 b\n';
const ROW = 'var q[1..2] in 1..2\n"apart": forall i in 1..1: q[i] != q[i + 1]';
const ACCENTS = 'var café in {thé, eau}\nvar crème[1..2] in {`thé vert`, eau}\ncafé = thé';
const CUBE = 'bool c[0..1, 1..2, 1..2]\nc[1, 2, 1] & !c[0, 1, 1]';

test.each([
  [CNF, 'c hello = 1\ns SATISFIABLE\nv 1\nv -2 3 0\n'],
  [CNF, 'SAT\n1 -2 0\n'],
  [CNF, '\ufeff-1 2 3 0\r\n'],
  [CNF, 'Reading\n12 restarts\nv 011\n'],
  [CNF, '{"status":"sat","model":{"1":true,"2":false,"3":false},"stats":{}}'],
  [CNF, '{"1": 1, "2": 0}'],
  ['p cnf 0 0\n', 's SATISFIABLE\nv 0\n'],
  [FD, 's SATISFIABLE\nv 1=2 2=0 0\n'],
  [FD, 'v 1=0 2 0\n'],
  [AND_GATE, 'satisfiable\na = true\nb = false\n'],
  [ROW, 'satisfiable\nq = 2 1\nconflicts  0\n'],
  [ROW, 'q[1] = 1\nq[2]=2'],
  [CUBE, 'c[0] =\n false true\n true true\nc[1] =\n false false\n true false\n'],
  ['var s[1..2] in {`sky blue`, red}\ns[2] = red', 's = sky blue red'],
  [
    '`a = b` & v & s & __proto__',
    'satisfiable\na = b = true\nv = true\ns = true\n__proto__ = true',
  ],
  ['p cnf 1 1\n1 0\n', 's SATISFIABLE\nv 1\nv 0\n'],
  [ACCENTS, '{"café": "thé", "crème[1]": "thé vert", "crème[2]": "eau"}'.normalize('NFD')],
  [ACCENTS, 'café = thé\ncrème = thé vert eau'.normalize('NFD')],
  [AND_GATE.replace('i0 a', 'i0 é'.normalize('NFD')), '{"é": true, "b": false}'],
  ['model & status', '{"model": true, "status": true}'],
])('verifies for %j the model %j', (problem, solution) => {
  expect(check(problem, solution)).toEqual({ status: 'verified' });
});

test('gives the cost of a model', () => {
  const solution = 'o 5\no 2\ns OPTIMUM FOUND\nv x1 x2 -x3\n';
  expect(check(OPB, solution)).toEqual({ status: 'verified', cost: 2 });
  expect(check('var x in 3..5\nmaximize 2 * x', 'x = 4')).toEqual({ status: 'verified', cost: 8 });
});

test.each([
  [CNF, 'v 1 2 3 0', 'the model violates clause 2: -1 -2'],
  [CNF, 'v 1 0', 'variable 2 is given no value, which leaves clause 2 open'],
  [CNF, 'v 1 -2 -1 0', 'variable 1 is given two values'],
  [CNF, 'v 1 -2 4 0', 'the input has no variable 4'],
  [CNF, 's UNSATISFIABLE', 'the answer is "UNSATISFIABLE"'],
  [CNF, 'INDET\n', 'the answer is "INDET"'],
  [CNF, '{"status":"unsat","stats":{}}', 'the answer is "unsat"'],
  [FD, 'v 1=3 2=1 0', '3 is not a value of variable 1'],
  [FD, 'v 1 2 0', 'true is not a value of variable 1'],
  [FD, 'v 1=1 2=0 0', 'clause 1: 1=2 2'],
  [OPB, 'v x1 -x2 x3', 'sum 1: +2 (gate) +1 x3 >= 2'],
  [OPB, 'o 1\nv x1 x2 -x3', "the model's cost is 2, but is said to be 1"],
  [AND_GATE, 'a = true\nb = true', 'the model violates clause 1'],
  [AND_GATE, 'a = true', 'variable b is given no value'],
  [AND_GATE, 'a = true\nb = true\n3 = true', 'the input has no variable 3'],
  ['var x in 3..5\nminimize x', 'found cost 5\noptimal, with cost 3\nx = 4', 'said to be 3'],
  [ROW, 'q = 1 1', '"apart", line 2, for i = 1: '],
  [ROW, '{"q[1]": true, "q[2]": 2}', 'true is not a value of variable q[1]'],
  [ROW, 'q[1] = 1', 'variable q[2] is given no value'],
  [ROW, 'unsatisfiable\n', 'the answer is "unsatisfiable"'],
])('rejects for %j the model %j', (problem, solution, reason) => {
  expect(check(problem, solution)).toEqual({
    status: 'rejected',
    reason: expect.stringContaining(reason),
  });
});

test.each([
  [CNF, '', 'the file is empty'],
  [CNF, 'Segmentation fault', 'the file holds no model'],
  [CNF, 'v 1 --2 0', 'found "--2"'],
  [CNF, '{"model": {"1": tr', 'not one JSON object'],
  [ROW, '{"q": [1, 2]}', 'the value of "q"'],
  [ROW, 'q = 1', 'expected 2 values, but found 1'],
])('refuses for %j the file %j', (problem, solution, message) => {
  expect(() => check(problem, solution)).toThrow(message);
});

test('a full model is verified just if it is one, and a partial one only if all its completions are', () => {
  const VARIABLES = [1, 2, 3, 4];
  const KINDS = [
    { mark: '', holds: (count: number) => count > 0 },
    { mark: 'x ', holds: (count: number) => count % 2 === 1 },
    { mark: 'k 2 ', holds: (count: number) => count >= 2 },
  ];
  const fullModels = Array.from({ length: 16 }, (_, bits) =>
    VARIABLES.map((variable) => ((bits >> (variable - 1)) & 1 ? variable : -variable)),
  );
  forSeeds((seed) => {
    const random = new Random(seed);
    const constraints = [0, 1].map(() => ({
      ...KINDS[random.below(KINDS.length)],
      literals: [0, 1, 2].map(() => (1 + random.below(4)) * (random.coin() ? 1 : -1)),
    }));
    const isModel = (model: number[]) =>
      constraints.every(({ holds, literals }) =>
        holds(literals.filter((literal) => model.includes(literal)).length),
      );
    const lines = constraints.map(({ mark, literals }) => `${mark}${literals.join(' ')} 0\n`);
    const verifies = (model: number[]) =>
      check(`p cnf 4 2\n${lines.join('')}`, `v ${model.join(' ')} 0`).status === 'verified';

    const full = fullModels[random.below(16)];
    expect(verifies(full)).toBe(isModel(full));
    const partial = full.filter(() => random.below(4) > 0);
    const completions = fullModels.filter((model) => partial.every((own) => model.includes(own)));
    expect(!verifies(partial) || completions.every(isModel)).toBe(true);
  });
});
