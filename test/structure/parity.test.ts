import { describe, expect, it } from 'vitest';
import { quadraticEquations } from '../../bench/generators/parity.js';
import { scrambled } from '../../bench/generators/scramble.js';
import { atomOf, negate, type Lit } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { findViolation } from '../../src/check/model.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import type { ParityCertificate } from '../../src/problem/certificate.js';
import { Session } from '../../src/queries/solve/session.js';
import { findGates } from '../../src/structure/gates/find-gates.js';
import { linearizeProducts } from '../../src/structure/parity/products.js';
import { solveXors } from '../../src/structure/parity/solve-xors.js';
import { bruteForceModels } from '../support/brute-force.js';
import { flawIn } from '../support/certificates.js';
import { findingsOf, GATE_CLAUSES, Scrambled, xorClauses } from '../support/circuits.js';
import { solve } from '../support/engine.js';
import { expectSoundFindings } from '../support/findings.js';
import { forSeeds } from '../support/seeds.js';
import { runPass, solveReduction } from './small-problems.js';

const GAUSS_ALONE = { congruence: false };

/** States the XOR natively, as a gate or in clauses. */
function addXor(draft: Scrambled, literals: Lit[], form: number) {
  if (form === 0) {
    draft.problem.xors.add(literals);
  } else if (form === 1) {
    draft.problem.gates.add('xor', negate(literals[0]), literals.slice(1));
  } else {
    draft.clauses.push(...xorClauses(literals));
  }
}

function randomSystem(random: Random, atomCount: number, xorCount: number) {
  const draft = new Scrambled(random, atomCount);
  const xors = Array.from({ length: xorCount }, () => draft.pick(3 + random.below(2)));
  xors.forEach((literals) => addXor(draft, literals, random.below(4)));
  return { draft, xors };
}

/** Textbook elimination on big integers, whose lowest bit is the right-hand side. */
function isSolvable(xors: Lit[][]) {
  const basis: bigint[] = [];
  for (const literals of xors) {
    let row = literals.reduce((sum, at) => sum ^ (2n << BigInt(atomOf(at))) ^ BigInt(at & 1), 1n);
    for (const other of basis) {
      row = (row ^ other) < row ? row ^ other : row;
    }
    basis.push(row);
  }
  return !basis.includes(1n);
}

describe('elimination at the root', () => {
  it('is sound on near misses', () => {
    const fired = { certificates: 0, reductions: 0 };
    forSeeds((seed) => {
      const random = new Random(seed);
      const { draft } = randomSystem(random, 9, 3 + random.below(8));
      if (random.coin()) {
        const [twice, ...rest] = draft.pick(3);
        addXor(draft, [twice, ...rest, twice ^ random.below(2)], random.below(2));
      }
      if (random.below(4) === 0) {
        draft.problem.atLeasts.push({ literals: Int32Array.from(draft.pick(3)), bound: 2 });
        draft.problem.gates.add('and', draft.literals[0], draft.pick(2));
      }
      draft.disturb();
      const { certificate, reduction } = expectSoundFindings(draft.finish());
      fired.certificates += Number(certificate?.kind === 'parity');
      fired.reductions += Number(reduction !== undefined);
    }, 600);
    expect(fired.certificates).toBeGreaterThan(10);
    expect(fired.reductions).toBeGreaterThan(30);
  });

  it('is sound wherever its effort runs out', () => {
    const outcomes = new Set<string>();
    forSeeds((seed) => {
      const random = new Random(seed);
      const problem = randomSystem(random, 9, 4 + random.below(9)).draft.finish();
      function* pass(analysis) {
        yield* findGates({ ...analysis, effort: analysis.effort.share(random.fraction()) });
        yield* solveXors(analysis);
      }
      const { lemmas, certificate, reduction } = runPass(pass, problem, {}, random.below(1500));
      const models = bruteForceModels(problem);
      expect(models.filter((model) => findViolation(lemmas, model))).toEqual([]);
      if (certificate !== undefined) {
        expect(flawIn(problem, certificate)).toBeUndefined();
      } else if (reduction !== undefined) {
        expect(solveReduction(problem, reduction)).toBe(models.length > 0);
      }
      outcomes.add(certificate ? 'refuted' : reduction ? 'reduced' : 'neither');
    }, 200);
    expect(outcomes.size).toBe(3);
  });

  it('decides large systems, with a certificate or by a reduction to nothing', () => {
    const verdicts = new Set<boolean>();
    forSeeds((seed) => {
      const random = new Random(seed);
      const { draft, xors } = randomSystem(random, 400, 350 + random.below(60));
      const problem = draft.finish();
      const { certificate, reduction } = findingsOf(problem, GAUSS_ALONE);
      verdicts.add(isSolvable(xors));
      if (isSolvable(xors)) {
        const outcome = solve(new Engine(reduction!.problem, resolveOptions()));
        const model = outcome.status === 'sat' ? reduction!.lift(outcome.assignment) : undefined;
        expect(reduction!.problem.xors.count).toBe(0);
        expect(findViolation(problem, model!)).toBeUndefined();
      } else {
        expect(flawIn(problem, certificate!)).toBeUndefined();
      }
    }, 25);
    expect(verdicts.size).toBe(2);
  });

  it('finds a contradiction among many other clauses', () => {
    const draft = new Scrambled(new Random(2), 200);
    const { literals } = draft;
    for (let place = 0; place < 10; place++) {
      const pair = (at: number) => literals.slice(2 * (at % 10), 2 * (at % 10) + 2);
      const [first, ...rest] = [...pair(place), ...pair(place + 1)];
      addXor(draft, [place === 0 ? negate(first) : first, ...rest], 2);
      addXor(draft, [first, literals[100 + place], literals[101 + place]], 2);
    }
    for (let clause = 0; clause < 400; clause++) {
      draft.clauses.push(draft.pick(5));
    }
    const { certificate } = findingsOf(draft.finish(), GAUSS_ALONE);
    expect(certificate?.reason).toBe('10 XORs add up to 0 = 1');
  });

  it('finds every unit and equivalence', () => {
    forSeeds((seed) => {
      const random = new Random(seed);
      const problem = randomSystem(random, 9, 4 + random.below(4)).draft.finish();
      const models = bruteForceModels(problem);
      const columns = [...Array(9).keys()].map((variable) =>
        models.map((model) => model[variable] ^ models[0][variable]).join(''),
      );
      const varying = columns.filter((column) => column.includes('1'));
      const { counts } = findingsOf(problem, GAUSS_ALONE);
      if (models.length > 0) {
        expect(counts.units).toBe(columns.length - varying.length);
        expect(counts.equivalences).toBe(varying.length - new Set(varying).size);
      }
    }, 100);
  });
});

describe('quadratic equations', () => {
  /** Over seven factors, in every form of gate and XOR. */
  function quadraticSystem(random: Random) {
    const draft = new Scrambled(random, 28);
    const { literals, problem } = draft;
    let next = 7;
    for (let last = 1; last < 7; last++) {
      for (const first of literals.slice(0, last)) {
        const [output, inputs] = [literals[next++], [first ^ random.below(2), literals[last]]];
        if (random.coin()) {
          problem.gates.add('and', output, inputs);
        } else {
          draft.clauses.push(...GATE_CLAUSES.and(output, inputs));
        }
      }
    }
    problem.xors.add(literals);
    for (let count = 5 + random.below(4); count > 0; count--) {
      problem.xors.add(draft.pick(14));
    }
    draft.disturb();
    return draft.finish();
  }

  it('keep their answer once linearized, on near misses too', () => {
    const verdicts: boolean[] = [];
    forSeeds((seed) => {
      const problem = quadraticSystem(new Random(seed));
      const { reduction } = runPass(linearizeProducts, problem, {});
      if (reduction !== undefined) {
        const plain = solve(new Engine(problem, resolveOptions({ gauss: false })));
        verdicts.push(solveReduction(problem, reduction));
        expect(verdicts.at(-1)).toBe(plain.status === 'sat');
      }
    }, 80);
    expect(verdicts.filter((verdict) => verdict).length).toBeGreaterThan(10);
    expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(10);
  });

  it.each(['natively', 'as scrambled clauses'])('given %s, turn linear halfway', (form) => {
    const random = new Random(1);
    const native = quadraticEquations(14, random);
    const problem = form === 'natively' ? native : scrambled(random, toClauses(native));
    const session = new Session(problem, resolveOptions({ warmUp: 0 }));
    expect(solve(session).status).toBe('unsat');
    expect(session.statistics.conflicts).toBeLessThan(2 ** 9);
  });
});

describe('a parity certificate', () => {
  /** A ring of XORs in all three forms, in which each atom but a decided one occurs twice. */
  function oddRing() {
    const draft = new Scrambled(new Random(5), 19);
    const { literals } = draft;
    for (let place = 0; place < 9; place++) {
      const next = (place + 1) % 9;
      const xor = [literals[place], literals[next], literals[9 + place], literals[9 + next]];
      addXor(draft, place === 0 ? [...xor, literals[18]] : xor, place % 3);
    }
    draft.clauses.push([negate(literals[18])]);
    draft.problem.gates.add('and', literals[0], [literals[1], literals[2]]);
    const problem = draft.finish();
    return { problem, certificate: findingsOf(problem).certificate as ParityCertificate };
  }

  it('gives the answer its reason', () => {
    const session = new Session(oddRing().problem, resolveOptions({ warmUp: 0 }));
    expect(solve(session)).toEqual({
      status: 'unsat',
      core: [],
      reason: '10 XORs add up to 0 = 1',
    });
  });

  it('is rejected when corrupted', () => {
    const { problem, certificate } = oddRing();
    const { xors, gates, implied } = certificate;
    const flawOf = (changes: object) => flawIn(problem, { ...certificate, ...changes });
    const flipped = implied[0].map((literal, place) => (place === 0 ? negate(literal) : literal));
    expect(flawOf({})).toBeUndefined();
    expect(flawOf({ xors: xors.slice(1) })).toMatch('do not cancel');
    expect(flawOf({ gates: [...gates, gates[0]] })).toMatch('do not cancel');
    expect(flawOf({ implied: implied.slice(1) })).toMatch('do not cancel');
    expect(flawOf({ xors: [], gates: [], implied: [] })).toMatch('0 = 0');
    expect(flawOf({ xors: [...xors, 3] })).toBe('there is no XOR 4');
    expect(flawOf({ gates: [...gates, 3] })).toBe('gate 4 is no XOR');
    for (const wrong of [flipped, Int32Array.of(), Int32Array.of(0, 0), Int32Array.of(-1)]) {
      expect(flawOf({ implied: [wrong, ...implied] })).toBe('implied XOR 1 does not follow');
    }
  });
});
