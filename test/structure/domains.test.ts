import { describe, expect, test } from 'vitest';
import { negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import type { Problem } from '../../src/problem/problem.js';
import { Session } from '../../src/queries/solve/session.js';
import { narrow } from '../../src/structure/domains/narrow.js';
import { reduceToDomains } from '../../src/structure/domains/pass.js';
import { backtrackModels } from '../support/backtrack.js';
import { testsOf } from '../support/brute-force.js';
import { flawIn } from '../support/certificates.js';
import { solve } from '../support/engine.js';
import { addRandomConstraint, CONSTRAINT_KINDS, randomLiteral } from '../support/mixed-problems.js';
import { buildProblem, type PlainLiteral, type PlainProblem } from '../support/problems.js';
import { forSeeds } from '../support/seeds.js';
import { runPass } from './small-problems.js';

const upTo = (count: number) => [...Array(count).keys()];
const pairsOf = <T>(items: T[]) =>
  items.flatMap((last, index) => items.slice(0, index).map((first) => [first, last]));
const differ = (left: number, right: number, size: number, offset = 0) =>
  upTo(size)
    .filter((value) => value >= offset && value - offset < size)
    .map((value): PlainLiteral[] => [
      [left, false, value],
      [right, false, value - offset],
    ]);

function coloring(vertices: number, edges: number[][], colors: number): PlainProblem {
  const clauses = edges.flatMap(([left, right]) => differ(left, right, colors));
  return { sizes: Array(vertices).fill(colors), clauses };
}

function randomColoring(random: Random, vertices = 7) {
  const edges = pairsOf(upTo(vertices)).filter(() => random.below(10) < 7);
  return coloring(vertices, edges, 3 + random.below(2));
}

function latinSquare(order: number) {
  const inLine = ([one, other]: number[]) =>
    one % order === other % order || Math.floor(one / order) === Math.floor(other / order);
  return coloring(order ** 2, pairsOf(upTo(order ** 2)).filter(inLine), order);
}

/** The direct encoding, with variables, signs and clauses in random order. */
function scrambled({ sizes, clauses }: PlainProblem, random: Random, atMostOne: boolean) {
  const [size] = sizes;
  const names = upTo(sizes.length * size);
  random.shuffle(names);
  const flips = names.map(() => random.coin());
  const encode = ([variable, equal, value]: PlainLiteral): PlainLiteral => {
    const name = names[variable * size + value];
    return [name, equal !== flips[name], 1];
  };
  const own = upTo(sizes.length).flatMap((variable) => [
    upTo(size).map((value): PlainLiteral => [variable, true, value]),
    ...pairsOf(atMostOne ? upTo(size) : []).map((pair) =>
      pair.map((value): PlainLiteral => [variable, false, value]),
    ),
  ]);
  const encoded = [...own, ...clauses].map((clause) => clause.map(encode));
  encoded.forEach((clause) => random.shuffle(clause));
  random.shuffle(encoded);
  return { sizes: names.map(() => 2), clauses: encoded };
}

/** Drops a clause, flips a sign, adds random clauses, or leaves the problem as it is. */
function nearMiss({ sizes, clauses }: PlainProblem, random: Random) {
  const victim = random.below(clauses.length);
  const change = random.below(4);
  if (change === 0) {
    clauses.splice(victim, 1);
  } else if (change === 1) {
    clauses[victim][0][1] = !clauses[victim][0][1];
  }
  const problem = buildProblem({ sizes, clauses });
  for (let count = change === 2 ? 1 + random.below(6) : 0; count > 0; count--) {
    problem.clauses.add(upTo(1 + random.below(3)).map(() => randomLiteral(problem, random)));
  }
  return problem;
}

const findingsOf = (problem: Problem, changes = {}) =>
  runPass(reduceToDomains, problem, changes, 200_000);

const plainAnswer = (problem: Problem) => solve(new Engine(problem, resolveOptions()));
const byBacktracking = (problem: Problem) => backtrackModels(problem).length > 0;
const byPlainEngine = (problem: Problem) => plainAnswer(problem).status === 'sat';

/** Holds the pass to an oracle, and counts on how many of the problems each thing happened. */
function tally(generate: (random: Random) => Problem, hasModel = byPlainEngine, runs = 400) {
  const seen: Record<string, number> = {};
  const note = (name: string) => (seen[name] = (seen[name] ?? 0) + 1);
  forSeeds((seed) => {
    const problem = generate(new Random(seed));
    const { certificate, reduction, counts } = findingsOf(problem);
    const expected = hasModel(problem);
    Object.entries(counts).forEach(([name, count]) => count > 0 && note(name));
    if (certificate) {
      note('certificate');
      expect(expected).toBe(false);
      expect(flawIn(problem, certificate)).toBeUndefined();
    } else if (reduction) {
      const outcome = plainAnswer(reduction.problem);
      note(outcome.status);
      expect(outcome.status).toBe(expected ? 'sat' : 'unsat');
      if (outcome.status === 'sat') {
        const tests = testsOf(problem, reduction.lift(outcome.assignment));
        expect(tests.every((holds) => holds())).toBe(true);
      }
      if (reduction.problem.variables.atomCount < problem.variables.atomCount / 2) {
        note('smaller');
      }
    }
  }, runs);
  return Object.keys(seen).filter((name) => seen[name] >= 5);
}

describe('near misses keep their answer', () => {
  const EVERYTHING = [
    'disequalities',
    'allDifferentGroups',
    'interchangeableValues',
    'certificate',
  ];

  test('colorings written as finite-domain clauses', () => {
    const seen = tally((random) => nearMiss(randomColoring(random), random), byBacktracking);
    expect(seen).toEqual(expect.arrayContaining([...EVERYTHING, 'sat', 'unsat']));
  });

  test.each([true, false])('scrambled colorings, at-most-one clauses %s', (atMostOne) => {
    const seen = tally((random) =>
      nearMiss(scrambled(randomColoring(random), random, atMostOne), random),
    );
    expect(seen).toEqual(expect.arrayContaining([...EVERYTHING, 'domains', 'sat', 'unsat']));
  });

  test('a clause that needs two values of a variable without at-most-one clauses', () => {
    const seen = tally((random) => {
      const plain = randomColoring(random, 4);
      plain.clauses.push([[0, true, 0]], [[0, true, 1]]);
      return buildProblem(scrambled(plain, random, false));
    });
    expect(seen).toEqual(expect.arrayContaining(['domains', 'sat']));
  });

  test('Latin squares with givens', () => {
    const seen = tally((random) => {
      const square = latinSquare(5);
      for (const cell of upTo(25).filter(() => random.below(10) < 6)) {
        const slip = Number(random.below(25) === 0);
        square.clauses.push([[cell, true, (cell + Math.floor(cell / 5) + slip) % 5]]);
      }
      square.clauses.push(...differ(random.below(25), random.below(25), 5, random.below(3) - 1));
      return nearMiss(random.coin() ? square : scrambled(square, random, true), random);
    });
    expect(seen).toEqual(expect.arrayContaining(['allDifferentGroups', 'smaller', 'sat', 'unsat']));
  });

  test('colorings with colors given and ruled out, which may contradict each other', () => {
    const seen = tally((random) => {
      const problem = buildProblem({ sizes: Array(6).fill(2 + random.below(3)), clauses: [] });
      for (const [left, right] of pairsOf(upTo(6)).filter(() => random.below(3) === 0)) {
        problem.disequalities.add(left, right);
      }
      upTo(1 + random.below(6)).forEach(() =>
        problem.clauses.add([randomLiteral(problem, random)]),
      );
      return problem;
    }, byBacktracking);
    expect(seen).toEqual(expect.arrayContaining(['smaller', 'sat', 'unsat']));
  });

  test('sums that treat values alike, or differ only in a weight, a bound or a condition', () => {
    const seen = tally((random) => {
      const problem = buildProblem({ sizes: [3, 3, 3, 3, 2], clauses: [] });
      const { variables, atLeasts } = problem;
      const weights = upTo(4).map(() => 2 ** 32 * (1 + random.below(3)));
      const bound = 2 ** 32 * random.below(4);
      const condition = variables.equals(4, 0);
      problem.clauses.add([variables.equals(4, 1)]);
      for (const value of upTo(3)) {
        const slip = random.below(8);
        atLeasts.push({
          literals: Int32Array.from(upTo(4), (variable) => variables.equals(variable, value)),
          weights: Float64Array.from(slip === 0 ? [...weights].reverse() : weights),
          bound: slip === 1 ? bound + 2 ** 33 : bound,
          unless: slip === 2 ? negate(condition) : condition,
        });
      }
      return problem;
    }, byBacktracking);
    expect(seen).toEqual(expect.arrayContaining(['interchangeableValues', 'sat', 'unsat']));
  });

  test('disequalities with offsets', () => {
    const seen = tally((random) => {
      const clauses = pairsOf(upTo(5)).flatMap(([left, right]) =>
        upTo(2 + random.below(3)).flatMap(() => differ(left, right, 5, random.below(5) - 2)),
      );
      return nearMiss({ sizes: Array(5).fill(5), clauses }, random);
    }, byBacktracking);
    expect(seen).toEqual(expect.arrayContaining(['disequalities', 'sat']));
  });

  test('native disequalities beside constraints of every kind', () => {
    const seen = tally(
      (random) => {
        const problem = buildProblem({ sizes: [4, 4, 4, 4, 3, 3, 2], clauses: [] });
        for (const [left, right] of [...pairsOf(upTo(4)), [4, 5]]) {
          if (random.below(5) > 0) {
            problem.disequalities.add(left, right);
          }
        }
        for (let count = random.below(4); count > 0; count--) {
          const kind = CONSTRAINT_KINDS[random.below(CONSTRAINT_KINDS.length)];
          addRandomConstraint(problem, random, kind);
        }
        return problem;
      },
      byBacktracking,
      1500,
    );
    expect(seen).toEqual(expect.arrayContaining(['interchangeableValues', 'sat', 'unsat']));
  });

  test('clauses in which values occur equally often, but only some permutations are symmetries', () => {
    const seen = tally((random) => {
      const sizes = Array(4).fill(4);
      const clauses = upTo(4 + random.below(10)).flatMap(() => {
        const shape = upTo(2).map(() => [random.below(4), random.below(4), random.below(2)]);
        return upTo(4).map((turn) =>
          shape.map(([variable, sign, step]): PlainLiteral => [variable, !sign, (turn + step) % 4]),
        );
      });
      return buildProblem({ sizes, clauses: clauses.slice(0, 4 * (1 + random.below(8))) });
    }, byBacktracking);
    expect(seen).toContain('interchangeableValues');
  });
});

describe('what is found', () => {
  test.each([true, false])('a scrambled Latin square, at-most-one clauses %s', (atMostOne) => {
    const problem = buildProblem(scrambled(latinSquare(5), new Random(1), atMostOne));
    expect(findingsOf(problem).counts).toMatchObject({
      domains: 25,
      disequalities: 100,
      allDifferentGroups: 10,
      interchangeableValues: 5,
    });
  });

  test('a given value is no longer interchangeable, and the options switch things off', () => {
    const square = latinSquare(5);
    square.clauses.push([[7, true, 2]]);
    const problem = buildProblem(square);
    expect(findingsOf(problem).counts.interchangeableValues).toBe(4);
    expect(findingsOf(problem, { symmetry: false }).counts.interchangeableValues).toBe(0);
    expect(findingsOf(problem, { domains: false }).reduction).toBeUndefined();
  });

  test('ruled-out values stay where leaving them out would turn edges into far more clauses', () => {
    const withEdges = (edges: number[][]) => {
      const problem = buildProblem({ sizes: Array(150).fill(100), clauses: [] });
      for (const variable of upTo(150)) {
        const denied = problem.variables.literalsOf(variable).slice(35);
        denied.forEach((literal) => problem.clauses.add([negate(literal)]));
      }
      edges.forEach(([left, right]) => problem.disequalities.add(left, right));
      return problem;
    };
    const pairs = pairsOf(upTo(150));
    expect(narrow(withEdges(pairs.slice(0, 100)))?.problem.variables.size(0)).toBe(35);
    expect(narrow(withEdges(pairs))).toBeUndefined();
  });

  test('broken symmetry does not outlast the question', () => {
    const problem = buildProblem(latinSquare(4));
    problem.clauses.add([0, 1, 2, 3].map((value) => problem.variables.equals(0, value)));
    const session = new Session(problem, resolveOptions({ warmUp: 0 }));
    expect(solve(session).status).toBe('sat');
    for (const value of upTo(4)) {
      expect(solve(session, [problem.variables.equals(0, value)]).status).toBe('sat');
    }
    problem.clauses.add([problem.variables.equals(0, 3)]);
    expect(solve(session).status).toBe('sat');
  });
});
