import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  allDifferent,
  and,
  implies,
  Model,
  not,
  or,
  parse,
  range,
  Solver,
  StoppedError,
} from '../../src/index.js';

const example = (name, parameters = {}) =>
  parse(readFileSync(`examples/${name}.fds`), { parameters });

function house() {
  const model = new Model();
  const roof = model.variable('roof', ['red', 'green', 'blue']);
  const floors = model.variable('floors', [1, 2, 3]);
  const lift = model.bool('lift');
  const tall = implies(floors.eq(3), lift);
  model.add(tall, 'tall');
  model.add(or(roof.eq('red'), floors.eq(3)));
  return { model, roof, floors, lift, tall };
}

/** Too hard for search alone. */
function pigeonClauses(holes) {
  const at = (pigeon, hole) => pigeon * holes + hole + 1;
  const clauses = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => at(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      clauses.push(
        ...Array.from({ length: holes }, (_, hole) => [-at(pigeon, hole), -at(other, hole)]),
      );
    }
  }
  return clauses;
}

const dimacs = (clauses) => clauses.map((clause) => `${clause.join(' ')} 0\n`).join('');

test('entails gives a counterexample', () => {
  const { model, roof, lift } = house();
  expect(model.entails(or(roof.eq('red'), lift)).status).toBe('entailed');
  expect(model.entails(lift).counterexample.value(lift)).toBe(false);
  expect(model.entails(lift, { assume: [roof.eq('blue')] }).status).toBe('entailed');
  expect(model.entails(lift, { timeLimit: 0 }).status).toBe('unknown');
});

test('backbone follows assumptions', () => {
  const { model, roof, floors, lift } = house();
  const result = model.backbone({ assume: [not(lift)] });
  expect([roof, floors, lift].map(result.values)).toEqual([['red'], [1, 2], [false]]);
  expect(() => model.backbone({ over: [roof] }).values(lift)).toThrow('"over"');
  const assume = [not(lift), floors.eq(3)];
  expect(model.backbone({ assume })).toMatchObject({ status: 'unsat', core: assume });
});

describe('counting', () => {
  test.each([
    ['queens', { n: 4 }, 2n],
    ['queens', { n: 8 }, 92n],
    ['queens', { n: 10 }, 724n],
    ['langford', { n: 3 }, 2n],
    ['langford', { n: 4 }, 2n],
    ['ramsey', { n: 5 }, 12n],
    ['ramsey', { n: 6 }, 0n],
    ['schur', { n: 8 }, 2n],
    ['schur', { n: 9 }, 0n],
    ['van-der-waerden', { n: 8 }, 6n],
    ['van-der-waerden', { n: 9 }, 0n],
  ])('%s %o has the published count', (name, parameters, count) => {
    const model = example(name, parameters);
    expect(model.count()).toBe(count);
    expect([...model.solutions()]).toHaveLength(Number(count));
  });

  test('helpers do not count', () => {
    expect(parse('((p & q) -> r) -> (q -> r)').count()).toBe(7n);
    expect(parse('!(x -> (y -> x))').count()).toBe(0n);
    expect(parse('p cnf 0 0').count()).toBe(1n);
  });

  test('free variables and independent parts multiply, whatever was asked before', () => {
    const model = new Model();
    const pairs = model.array('pair', [100, 2]);
    const wide = model.array('wide', 70);
    const free = model.array('free', 50, range(1, 10));
    model.add(and(pairs.map((pair) => or(pair))));
    model.add(or(wide));
    model.entails(or(pairs.flat(), wide, allDifferent(free.slice(0, 3))));
    expect(model.count()).toBe(3n ** 100n * (2n ** 70n - 1n) * 10n ** 50n);
    expect(model.count({ over: pairs, assume: [not(pairs[0][0])] })).toBe(3n ** 99n);
    expect(model.count({ limit: 2 })).toBe(2n);
  });

  test("a file's projection is the default", () => {
    const model = parse('c ind 1 2 0\np cnf 4 1\n1 2 3 0\n');
    expect([model.count(), model.count({ over: model.variables })]).toEqual([4n, 14n]);
    expect([...model.solutions()]).toHaveLength(4);
  });

  test('a limit throws, and leaves the model usable', () => {
    const model = example('queens', { n: 8 });
    expect(() => model.count({ conflictLimit: 20 })).toThrow(StoppedError);
    expect(() => [...model.solutions({ conflictLimit: 20 })]).toThrow('conflict limit');
    expect(model.count()).toBe(92n);
  });

  test('a constraint that is added between solutions holds from then on', () => {
    const model = new Model();
    const [x, y] = model.array('x', 2, range(1, 4));
    const solutions = model.solutions();
    const first = solutions.next().value;
    model.add(x.ne(first.value(x)));
    const rest = Array.from(solutions, ({ value }) => `${value(x)} ${value(y)}`);
    expect([rest.length, new Set(rest).size]).toEqual([12, 12]);
  });

  test('misuse throws at the call', () => {
    const { model } = house();
    expect(() => model.solutions({ over: [house().roof] })).toThrow('another model');
    expect(() => model.solutions({ limit: -1 })).toThrow('limit');
    expect(() => model.count({ over: ['roof'] })).toThrow('expected a variable');
  });
});

describe('why', () => {
  const placesIn = (text) =>
    parse(text)
      .why()
      .conflict.map(({ line, text }) => `${line}: ${text}`);

  test('gives back labels, formulas and assumptions', () => {
    const { model, floors, lift, tall } = house();
    const assume = [floors.eq(3), not(lift)];
    expect(model.why({ assume }).conflict).toEqual([
      { label: 'tall', formula: tall },
      ...assume.map((formula) => ({ formula, assumed: true })),
    ]);
    expect(model.why().status).toBe('sat');
  });

  test('finds the only minimal conflict', () => {
    const text = '1 2 3 0\n1 -2 0\n1 -3 0\n-1 2 3 0\n1 4 0\n4 3 -2 0\n-1 -2 0\n-1 -3 0\n4 -1 -3 0';
    expect(
      parse(text)
        .why()
        .conflict.map(({ line }) => line),
    ).toEqual([1, 2, 3, 4, 7, 8]);
  });

  test('names the rounds of a forall', () => {
    const { conflict } = parse(
      'bool p[1..9]\n"up": forall i in 1..8: p[i] -> p[i + 1]\np[3] & !p[5]',
    ).why();
    expect(conflict.map(({ label, line, instance }) => [label, line, instance])).toEqual([
      ['up', 2, 'i = 3'],
      ['up', 2, 'i = 4'],
      [undefined, 3, undefined],
    ]);
  });

  test.each([
    [
      'c hi\r\np cnf 3 4\r\n3 0 1\r\n2 0 c note 5 0\r\n-1 0 -2 0\r\n%\r\n0\r\n',
      ['3: 1 2 0', '5: -1 0', '5: -2 0'],
    ],
    ['p cnf 2 3\n1 2\n-1\n-2\n', ['2: 1 2', '3: -1', '4: -2']],
    ['p cnf 1 2\n1 0\n0\n', ['3: 0']],
    ['p cnf 1 2\nd 1 3\n1=0 1=1 0\n1=2 0', ['3: 1=0 1=1 0', '4: 1=2 0']],
    ['4 5 0\nx1 2 0\n4 5\n6 <= 2\n1 2 >=2\nk 1 4 5 0', ['2: x1 2 0', '5: 1 2 >=2']],
    ['p knf 3 3\ng 2 3 1 2 0\n-3 0\n1 2 <= 1 0\n', ['2: g 2 3 1 2 0', '3: -3 0', '4: 1 2 <= 1 0']],
    [
      '* #variable= 4 #constraint= 4\nmin: +1 x1 ;\n+1 x4 >= 0 ; * idle;\n+1 x1 +1 x2\n+1 x3 = 1 ; +1 x4 >= 1 ;\n+1 x1 x2 >= 1 ;',
      ['4: +1 x1 +1 x2 +1 x3 = 1 ;', '6: +1 x1 x2 >= 1 ;'],
    ],
    [
      'c h 3 0\n0 1 0\nh 1\n2 0 5 -1 2 0\nh -1 0 h 3 0\nh -2 0',
      ['3: h 1 2 0', '5: h -1 0', '6: h -2 0'],
    ],
    ['p wcnf 2 4 10\n9 2 0\n10 1 0\n3 -1 -2 0\n11 -1', ['3: 10 1 0', '5: 11 -1']],
    ['aag 1 1 0 1 0\n2\n0\n', ['undefined: some output is true']],
  ])('finds the lines of %j', (text, places) => expect(placesIn(text)).toEqual(places));

  test('keeps the strength of all-different groups and of structure', () => {
    const model = parse(
      'var x[1..15] in 1..15\nalldifferent(x)\nforall i in 1..15: x[i] < 15\nforall i in 1..9: x[i] + 20 > x[i + 1] | x[i] = 1\nx[1] != 2',
    );
    expect(model.why().conflict).toHaveLength(16);
    const clauses = pigeonClauses(12);
    const { conflict } = parse(dimacs([[200, 201], ...clauses, [-200, 1]])).why();
    expect(conflict).toHaveLength(clauses.length);
  });

  test('says when it was stopped', () => {
    const model = parse(dimacs(pigeonClauses(6)));
    model.solve();
    expect(model.why({ conflictLimit: 5 })).toMatchObject({ status: 'unsat', minimal: false });
  });
});

describe('solveAsync', () => {
  afterEach(() => void vi.unstubAllGlobals());

  function hardSolver() {
    const solver = new Solver({ structure: false });
    pigeonClauses(14).forEach((clause) => solver.addClause([...clause, 999]));
    return solver;
  }

  test.each([[[]], [['setImmediate']], [['setImmediate', 'MessageChannel']]])(
    'reports progress, stops on a signal and can go on, without %j',
    async (missing) => {
      missing.forEach((name) => vi.stubGlobal(name, undefined));
      const solver = hardSolver();
      const controller = new AbortController();
      const onProgress = ({ conflicts }) => conflicts > 0 && setTimeout(() => controller.abort());
      const solving = solver.solveAsync({ assume: [-999], signal: controller.signal, onProgress });
      expect(() => solver.addClause([1])).toThrow('busy until solveAsync');
      await expect(solver.solveAsync()).rejects.toThrow('busy');
      expect(await solving).toMatchObject({ status: 'unknown', reason: 'interrupted' });
      expect((await solver.solveAsync({ assume: [999] })).status).toBe('sat');
    },
  );

  test('rejects with what onProgress throws, and stays usable', async () => {
    const solver = hardSolver();
    const onProgress = () => solver.solve();
    await expect(solver.solveAsync({ assume: [-999], onProgress })).rejects.toThrow('busy');
    expect(solver.solve({ assume: [999] }).status).toBe('sat');
  });

  test('locks a model, and stops in the middle of lowering', async () => {
    const model = new Model();
    const chain = model.array('p', 20_000);
    model.add(and(chain.slice(1).map((next, index) => implies(chain[index], next))));
    const solutions = model.solutions();
    let looks = 0;
    const solving = model.solveAsync({
      signal: {
        get aborted() {
          return looks++ > 2;
        },
      },
    });
    for (const call of [() => model.bool('q'), () => model.count(), () => solutions.next()]) {
      expect(call).toThrow('the model is busy');
    }
    expect((await solving).reason).toBe('interrupted');
    expect(model.entails(implies(chain[0], chain.at(-1))).status).toBe('entailed');
  });
});
