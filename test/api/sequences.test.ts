import { expect, test } from 'vitest';
import { STATE } from '../../src/api/model-state.js';
import { Random } from '../../src/base/random.js';
import { OPTION_TABLE } from '../../src/engine/options.js';
import * as fdsat from '../../src/index.js';
import { allAssignments } from '../support/brute-force.js';
import { forSeeds } from '../support/seeds.js';

// A world gives each variable a number: first the Booleans, which are parsed, then the colors.
const BOOLEANS = 6;
const SIZES = [...Array(BOOLEANS).fill(2), 3, 3, 3];
const COLORS = [BOOLEANS, BOOLEANS + 1, BOOLEANS + 2];
const WORLDS = Array.from(allAssignments(SIZES), (world) => [...world]);

/** Every technique, and so often that even these small problems meet it. */
const EAGER = {
  warmUp: 0,
  simplifyInterval: 1,
  reduceInterval: 2,
  modeInterval: 2,
  rephaseInterval: 3,
  xorAsClauses: 2,
};

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const meets = (claims) => (world) => claims.every(({ holds }) => holds(world));
const isPossible = (claims) => WORLDS.some(meets(claims));
const howMany = (claims, world) => claims.filter(({ holds }) => holds(world)).length;
const formulasOf = (claims) => claims.map(({ formula }) => formula);
const projections = (worlds, places) =>
  new Set(worlds.map((world) => places.reduce((key, place) => 3 * key + world[place], 0)));

/** A model, and the same constraints as claims: each a `formula` and a plain `holds(world)`. */
class Twin {
  constructor(seed) {
    this.random = new Random(seed);
    const { random } = this;
    const literal = () => (1 + random.below(BOOLEANS)) * this.pick([1, -1]);
    const clauses = times(random.below(22), () => times(3, literal));
    const lines = clauses.map((clause) => `${clause.join(' ')} 0\n`);
    this.model = fdsat.parse(`p cnf ${BOOLEANS} ${clauses.length}\n${lines.join('')}`);
    this.variables = [...this.model.variables, ...this.model.array('color', 3, [0, 1, 2])];
    this.stated = clauses.map((clause, index) => ({
      line: index + 2,
      holds: (world) => clause.some((each) => world[Math.abs(each) - 1] === Number(each > 0)),
    }));
    Object.assign(this.model[STATE]().options, EAGER, {
      optimize: this.pick(OPTION_TABLE.optimize.choices),
      stateMachines: random.coin(),
      tieBreaking: random.coin(),
      // These two are slow to start.
      bdd: random.below(8) === 0 ? this.pick(['preprocess', 'solve']) : 'off',
      gradientPhases: random.below(8) === 0,
    });
  }

  pick(items) {
    return items[this.random.below(items.length)];
  }

  worldOf({ value }) {
    return this.variables.map((variable) => Number(value(variable)));
  }

  literal() {
    const place = this.random.below(SIZES.length);
    const [value, isEqual] = [this.random.below(SIZES[place]), this.random.coin()];
    const variable = this.variables[place];
    return {
      formula: variable[isEqual ? 'eq' : 'ne'](variable.values[value]),
      holds: (world) => (world[place] === value) === isEqual,
    };
  }

  claim() {
    const parts = times(3 + this.random.below(2), () =>
      this.random.below(12) === 0 ? this.claim() : this.literal(),
    );
    const counting = (make, accepts) => ({
      formula: make(formulasOf(parts)),
      holds: (world) => accepts(howMany(parts, world)),
    });
    const differing = (places) => ({
      formula: fdsat.allDifferent(places.map((place) => this.variables[place])),
      holds: (world) => new Set(places.map((place) => world[place])).size === places.length,
    });
    const atMostTwo = (formulas) => fdsat.atMost(2, formulas);
    return this.pick([
      ...Array(3).fill(() => counting(fdsat.or, (count) => count > 0)),
      () => counting(fdsat.xor, (count) => count % 2 === 1),
      () => counting(atMostTwo, (count) => count <= 2),
      () => differing(COLORS.toSpliced(this.random.below(4), 1)),
    ])();
  }

  add() {
    const claim = this.claim();
    this.model.add(claim.formula);
    this.stated.push(claim);
  }

  /** What one call assumes and projects on, and the worlds that it is about. */
  scope() {
    const assumed = times(this.pick([0, 0, 1, 2, 4]), () =>
      this.random.coin() ? this.literal() : this.claim(),
    );
    const places = [...SIZES.keys()].filter(() => this.random.coin());
    const over = places.map((place) => this.variables[place]);
    const worlds = WORLDS.filter(meets([...this.stated, ...assumed]));
    return { assumed, assume: formulasOf(assumed), places, over, worlds };
  }

  /** Checks a solution or a core, and says whether it was a solution. */
  expectAnswer(result, { assumed, assume, worlds }, success = 'sat') {
    expect(result.status).toBe(worlds.length > 0 ? success : 'unsat');
    if (result.status === 'unsat') {
      const core = assumed.filter(({ formula }) => result.core.includes(formula));
      expect(result.core.every((formula) => assume.includes(formula))).toBe(true);
      expect(isPossible([...this.stated, ...core])).toBe(false);
    }
    return result.status !== 'unsat';
  }

  expectAmong(worlds, solution) {
    const found = this.worldOf(solution);
    expect(worlds.some((world) => world.every((value, at) => value === found[at]))).toBe(true);
  }
}

/** Each says whether its answer was one that takes some work. */
const CALLS = {
  solve(twin, scope) {
    const result = twin.model.solve({ assume: scope.assume });
    if (twin.expectAnswer(result, scope)) {
      twin.expectAmong(scope.worlds, result);
    }
    return result.core?.length > 0;
  },
  entails(twin, { assume, worlds }) {
    const { formula, holds } = twin.claim();
    const { status, counterexample } = twin.model.entails(formula, { assume });
    const failing = worlds.filter((world) => !holds(world));
    expect(status).toBe(failing.length > 0 ? 'not-entailed' : 'entailed');
    if (counterexample) {
      twin.expectAmong(failing, counterexample);
    }
    return failing.length === 0 && worlds.length > 0;
  },
  backbone(twin, scope) {
    const { assume, over, places, worlds } = scope;
    const result = twin.model.backbone({ assume, over });
    if (twin.expectAnswer(result, scope)) {
      const found = over.map((variable) => new Set(result.values(variable).map(Number)));
      expect(found).toEqual(places.map((place) => projections(worlds, [place])));
    }
    return worlds.length > 1;
  },
  count({ model }, { assume, over, places, worlds }) {
    expect(model.count({ assume, over })).toBe(BigInt(projections(worlds, places).size));
    return worlds.length > 1;
  },
  solutions(twin, { assume, over, places, worlds }) {
    const found = Array.from(twin.model.solutions({ assume, over }), (each) => twin.worldOf(each));
    expect(projections(found, places)).toEqual(projections(worlds, places));
    expect(projections(found, places).size).toBe(found.length);
    return found.length > 1;
  },
  optimize(twin, scope) {
    const parts = times(8, () => (twin.random.coin() ? twin.literal() : twin.claim()));
    const weights = parts.map(() => twin.random.below(15) - 5);
    const objective = fdsat.sum(formulasOf(parts), weights).plus(twin.variables.at(-1));
    const costOf = (world) =>
      parts.reduce((cost, { holds }, index) => cost + weights[index] * +holds(world), world.at(-1));
    const [sense, bestOf] = twin.random.coin() ? ['minimize', Math.min] : ['maximize', Math.max];
    const found = [];
    const onSolution = (solution) => found.push(solution);
    const result = twin.model[sense](objective, { assume: scope.assume, onSolution });
    if (twin.expectAnswer(result, scope, 'optimal')) {
      expect(result.cost).toBe(bestOf(...scope.worlds.map(costOf)));
      for (const solution of [...found, result]) {
        twin.expectAmong(scope.worlds, solution);
        expect(solution.cost).toBe(costOf(twin.worldOf(solution)));
      }
    }
    return found.length > 1;
  },
  why(twin, { assumed, assume, worlds }) {
    const { status, minimal, conflict = [] } = twin.model.why({ assume });
    expect([status, minimal]).toEqual(worlds.length > 0 ? ['sat', undefined] : ['unsat', true]);
    const blamed = conflict.map(({ line, formula, assumed: isAssumed }) =>
      (isAssumed ? assumed : twin.stated).find(
        (claim) => claim.line === line && claim.formula === formula,
      ),
    );
    expect(isPossible(blamed)).toBe(status === 'sat');
    blamed.forEach((_, index) => expect(isPossible(blamed.toSpliced(index, 1))).toBe(true));
    return blamed.length > 3;
  },
  stop({ model, random, variables }, { assume }) {
    const options = { assume, conflictLimit: random.below(2) };
    const objective = fdsat.sum(variables);
    const result = random.coin() ? model.why(options) : model.maximize(objective, options);
    return result.status === 'unknown';
  },
};

test('any sequence of calls agrees with brute force', () => {
  const telling = Object.fromEntries(Object.keys(CALLS).map((name) => [name, 0]));
  forSeeds((seed) => {
    const twin = new Twin(seed);
    for (let step = 0; step < 12; step++) {
      times(twin.random.below(3), () => twin.add());
      const name = twin.pick(Object.keys(CALLS));
      telling[name] += Number(CALLS[name](twin, twin.scope()));
    }
  }, 20);
  expect(Object.keys(telling).filter((name) => telling[name] === 0)).toEqual([]);
});
