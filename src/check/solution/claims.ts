import type { Budget } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import type { Claim } from '../../problem/claim.js';
import type { Problem } from '../../problem/problem.js';
import type { Specification, Statement } from '../../problem/specification.js';
import { BOOLEAN_VALUES, ValueList, type Value } from '../../problem/values.js';
import { BOOLEAN_SIZE, type Assignment } from '../../problem/variables.js';
import { FormulaTruth } from '../formulas.js';
import { findViolation } from '../model.js';
import { rejected, stopped, VERIFIED, type Verdict } from '../verdict.js';
import { NO_VALUE, PartialModel } from './partial-model.js';

const CLAIMS_PER_SLICE = 10_000;
const NORMAL_FORMS = ['NFC', 'NFD', 'NFKC'];
const BITS = ValueList.range(0, BOOLEAN_SIZE);

/** Do a solver's claims make a model of the specification, which must not have been lowered? */
export function* checkClaims(
  specification: Specification,
  claims: Iterable<Claim>,
  budget: Budget,
): Work<Verdict> {
  const model = new PartialModel(specification.problem);
  let claimedCost: number | undefined;
  let count = 0;
  for (const claim of claims) {
    if (claim.kind === 'no-model') {
      return rejected(`there is no model to check: the answer is "${claim.status}"`);
    }
    if (claim.kind === 'cost') {
      claimedCost = claim.cost;
    } else {
      const flaw = give(specification.problem, model.values, claim.name, claim.value);
      if (flaw !== undefined) {
        return rejected(flaw);
      }
    }
    if (++count % CLAIMS_PER_SLICE === 0) {
      yield;
    }
    if (budget.stopped) {
      return stopped(budget);
    }
  }
  return judge(specification, model, claimedCost);
}

/** Gives a variable its value, or says why it cannot have it. */
function give(problem: Problem, given: Assignment, name: string, value: Value): string | undefined {
  const variable = spellingsOf(name)
    .map((spelling) => problem.names.find(spelling))
    .find((found) => found !== undefined);
  if (variable === undefined) {
    return `the input has no variable ${name}`;
  }
  const index = indexOfWritten(value, problem.names.valuesOf(variable));
  if (index < 0) {
    return `${value} is not a value of variable ${name}`;
  }
  if (given[variable] !== NO_VALUE && given[variable] !== index) {
    return `variable ${name} is given two values`;
  }
  given[variable] = index;
  return undefined;
}

/** As written, and then in Unicode's normal forms, which editors and other programs may have changed. */
function spellingsOf(text: string): string[] {
  return /\P{ASCII}/u.test(text)
    ? [text, ...NORMAL_FORMS.map((form) => text.normalize(form))]
    : [text];
}

function indexOfWritten(value: Value, values: ValueList): number {
  const text = String(value);
  const readings: Value[] = typeof value === 'string' ? spellingsOf(value) : [value];
  if (/^-?\d+$/.test(text)) {
    readings.push(Number(text));
  }
  const isTruthValue = values.equals(BOOLEAN_VALUES) || values.equals(BITS);
  if (isTruthValue && /^(true|1)$/.test(text)) {
    readings.push(true, 1);
  }
  if (isTruthValue && /^(false|0)$/.test(text)) {
    readings.push(false, 0);
  }
  return readings.map((reading) => values.indexOf(reading)).find((index) => index >= 0) ?? -1;
}

function judge(specification: Specification, model: PartialModel, claimedCost?: number): Verdict {
  const { problem, statements } = specification;
  const missing = model.firstMissing();
  const hasObjective = (specification.objective ?? problem.objective) !== undefined;
  if (missing !== undefined && (statements.length > 0 || hasObjective)) {
    return rejected(`variable ${problem.names.nameOf(missing)} is given no value`);
  }
  const flaw = model.findFlaw();
  if (flaw !== undefined) {
    return rejected(flaw);
  }
  const assignment = model.complete();
  const violation = findViolation(problem, assignment);
  if (violation !== undefined) {
    return rejected(`the model violates ${violation}`);
  }
  const truth = new FormulaTruth(specification, assignment);
  const broken = statements.find(({ formula }) => !truth.holds(formula));
  if (broken) {
    return rejected(`the model violates ${describeStatement(broken)}`);
  }
  if (!hasObjective) {
    return VERIFIED;
  }
  const cost = costOf(specification, assignment, truth);
  return claimedCost === undefined || claimedCost === cost
    ? { status: 'verified', cost }
    : rejected(`the model's cost is ${cost}, but is said to be ${claimedCost}`);
}

function describeStatement({ label, line, text, instance }: Statement): string {
  const place = label === undefined ? `line ${line}` : `"${label}", line ${line}`;
  return `${place}${instance ? `, for ${instance}` : ''}: ${text?.replace(/\s+/g, ' ')}`;
}

function costOf(specification: Specification, assignment: Assignment, truth: FormulaTruth): number {
  const { problem, objective } = specification;
  if (objective) {
    const { formulas, weights, constant } = objective.sum;
    return formulas.reduce(
      (cost, formula, index) => (truth.holds(formula) ? cost + weights[index] : cost),
      constant,
    );
  }
  const { literals, weights, constant } = problem.objective!;
  return literals.reduce(
    (cost, literal, index) =>
      problem.variables.holds(literal, assignment) ? cost + weights[index] : cost,
    constant,
  );
}
