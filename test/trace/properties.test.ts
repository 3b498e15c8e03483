import { describe, expect, test } from 'vitest';
import { trace } from '../../src/api/trace/index.js';
import { Random } from '../../src/base/random.js';
import { CHOICES } from '../../src/trace/choices.js';
import { bruteForceModels } from '../support/brute-force.js';
import { tightProblem } from '../support/engine.js';
import { pick } from '../support/messy-text.js';
import { CONSTRAINT_KINDS, mixedProblem } from '../support/mixed-problems.js';
import { buildProblem } from '../support/problems.js';
import { forSeeds } from '../support/seeds.js';
import { randomFormulas } from '../support/specifications.js';
import { modelOf } from './instances.js';

const SEARCH_MODES = ['cdcl', 'learn', 'dpll'];

function randomOptions(seed, problem, modes = CHOICES.mode) {
  const random = new Random(seed ^ 1);
  const literal = () => {
    const variable = random.below(problem.variables.count);
    const value = random.below(problem.variables.size(variable));
    return `${problem.names.nameOf(variable)}${pick(random, ['=', '!='])}${value}`;
  };
  const chosen = Object.entries({ ...CHOICES, mode: modes });
  return {
    ...Object.fromEntries(chosen.map(([name, values]) => [name, pick(random, [...values])])),
    pure: random.below(3) === 0,
    restart: pick(random, [0, 0, 1, 3]),
    decide: Array.from({ length: random.below(4) }, literal),
    order: Array.from({ length: random.below(2) }, literal),
  };
}

/** The truth of a literal as events spell it, for variables that go by their numbers. */
function holds(literal, values) {
  const [, minus, variable, operator = '=', value = 1] = /^(-?)(\d+)(?:([=≠])(\d+))?$/.exec(
    literal,
  );
  return (values[variable - 1] === Number(value)) === (operator === '=' && !minus);
}

/** Checks each step against the trail that the steps before it have built. */
function checkSteps(events, sizes) {
  let trail = [];
  const isFalse = (literal, entries) => {
    const variable = Math.abs(parseInt(literal)) - 1;
    const own = entries.filter((entry) => Math.abs(parseInt(entry.literal)) - 1 === variable);
    return Array.from({ length: sizes[variable] }, (_, value) => ({ [variable]: value })).every(
      (values) => !holds(literal, values) || own.some((entry) => !holds(entry.literal, values)),
    );
  };
  for (const event of events) {
    if (['propagate', 'conflict', 'learn'].includes(event.type)) {
      const causes = event.causes.map((position) => trail[position]);
      const unexplained = event.clause.literals.filter((literal) => !isFalse(literal, causes));
      expect(unexplained).toEqual(event.type === 'propagate' ? [event.literal] : []);
    }
    if (['decide', 'propagate', 'entail', 'pure', 'flip'].includes(event.type)) {
      expect(isFalse(event.literal, trail)).toBe(false);
      trail.push(event);
    } else if ('from' in event) {
      expect(event.level).toBeLessThan(event.from);
      trail = trail.filter(({ level }) => level <= event.level);
    }
  }
}

describe('with any strategy', () => {
  test('the answer is that of brute force, and every derived clause follows from the input', () => {
    const seen = new Set();
    forSeeds((seed) => {
      const plain = tightProblem(seed, 5, 4);
      const problem = buildProblem(plain);
      const models = bruteForceModels(problem);
      const events = [...trace(modelOf(problem), randomOptions(seed, problem))];
      expect(events.at(-1).status).toBe(models.length > 0 ? 'sat' : 'unsat');
      const derived = events.map((event) => event.resolvent ?? event.clause?.literals);
      const unsound = derived.filter(
        (clause) => clause && !models.every((model) => clause.some((each) => holds(each, model))),
      );
      expect(unsound).toEqual([]);
      checkSteps(events, plain.sizes);
      events.forEach((event) => seen.add(event.rule ?? event.status ?? event.type));
    }, 250);
    const expected =
      'sat unsat entail flip backjump backtrack restart resolve local recursive skip';
    expect([...seen]).toEqual(expect.arrayContaining(expected.split(' ')));
  });

  test('native constraints and domains of one value keep their meaning', () => {
    forSeeds((seed) => {
      // Directional resolution would blow up on the helpers of sums.
      const mode = seed % 4 === 0 ? ['resolution'] : SEARCH_MODES;
      const kinds = seed % 4 === 0 ? CONSTRAINT_KINDS.slice(0, 1) : undefined;
      const problem = mixedProblem(seed, { variableCount: 5, maxConstraints: 5, kinds });
      const models = bruteForceModels(problem).map((model) => model.join());
      const { status, model } = [...trace(modelOf(problem), randomOptions(seed, problem, mode))].at(
        -1,
      );
      expect(status).toBe(models.length > 0 ? 'sat' : 'unsat');
      if (model) {
        expect(models).toContain(Object.values(model).map(Number).join());
      }
    }, 200);
  });

  test('formulas that nest and share keep their meaning', () => {
    forSeeds((seed) => {
      const { specification, formula, modelsOf } = randomFormulas(seed);
      const required = [formula(), formula(), formula()];
      specification.statements.push(...required.map((each) => ({ formula: each })));
      const options = randomOptions(seed, specification.problem, SEARCH_MODES);
      const { status, model } = [...trace(modelOf(specification, 'fds'), options)].at(-1);
      const models = modelsOf(required);
      expect(status).toBe(models.length > 0 ? 'sat' : 'unsat');
      if (model) {
        expect(models).toContain(Object.values(model).join());
      }
    }, 100);
  });

  test('it agrees with the engine on problems too large to enumerate', () => {
    const statuses = new Set();
    forSeeds((seed) => {
      const problem = buildProblem(
        seed % 2 ? tightProblem(seed, 30, 2) : tightProblem(seed, 14, 4),
      );
      const model = modelOf(problem);
      const { status } = [...trace(model, randomOptions(seed, problem, ['cdcl', 'learn']))].at(-1);
      expect(model.solve().status).toBe(status);
      statuses.add(status);
    }, 24);
    expect(statuses).toEqual(new Set(['sat', 'unsat']));
  });
});
