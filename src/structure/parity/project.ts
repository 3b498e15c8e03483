import { literalsOf, type Equation } from '../../base/equations.js';
import { atomOf, positive, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { copyConstraints } from '../../problem/copy.js';
import { Problem } from '../../problem/problem.js';
import type { Assignment, Variables } from '../../problem/variables.js';
import type { Analysis } from '../findings.js';
import { eliminate } from './eliminate.js';
import type { Pivot } from './elimination.js';
import { classifyAtoms, INNER, SHARED } from './inner-atoms.js';
import type { System } from './system.js';

/**
 * Where most atoms occur only in XORs, eliminates them, and offers the rest as a reduction. Gives
 * the XORs that take the place of theirs, or nothing if this would not pay. The system must be
 * consistent.
 */
export function* projectInnerAtoms(
  analysis: Analysis,
  { equations, natives }: System,
): Work<Equation[] | undefined> {
  const { problem, findings, effort } = analysis;
  const { disequalities, allDifferents, tables } = problem;
  if (disequalities.count + allDifferents.length + tables.length > 0) {
    return undefined;
  }
  const roles = classifyAtoms(analysis);
  const countOf = (role: number): number => roles.filter((other) => other === role).length;
  if (countOf(INNER) <= countOf(SHARED)) {
    return undefined;
  }
  const inner = roles.map((role) => Number(role === INNER));
  const hasInner = ({ atoms }: Equation): boolean => atoms.some((atom) => inner[atom] === 1);
  const replaced = equations.filter(hasInner);
  const elimination = yield* eliminate(replaced, inner, effort);
  if (elimination === undefined) {
    return undefined;
  }
  const { remaining, pivots } = elimination;
  if (totalLength(remaining) > totalLength(replaced)) {
    return undefined;
  }
  const reduced = copyWithout(analysis, inner);
  const kept = natives.filter((equation) => equation.atoms.length > 0 && !hasInner(equation));
  for (const equation of [...kept, ...remaining]) {
    reduced.xors.add(literalsOf(equation));
  }
  findings.reduction = {
    problem: reduced,
    lift: (assignment) => substituteBack(problem.variables, pivots, assignment),
  };
  return remaining;
}

function totalLength(equations: readonly Equation[]): number {
  return equations.reduce((total, { atoms }) => total + atoms.length, 0);
}

/** The clauses and lemmas that have no inner atom, and all other constraints but the native XORs. */
function copyWithout({ problem, view, findings }: Analysis, inner: Uint8Array): Problem {
  const copy = new Problem(problem.variables);
  const stays = (literal: Lit): boolean => inner[atomOf(literal)] === 0;
  for (const source of [view.listClauses(), findings.lemmas.clauses]) {
    for (const literals of source) {
      if (literals.every(stays)) {
        copy.clauses.add(literals);
      }
    }
  }
  copyConstraints(problem, copy, ['clauses', 'xors']);
  return copy;
}

function substituteBack(
  variables: Variables,
  pivots: readonly Pivot[],
  assignment: Assignment,
): Assignment {
  const lifted = assignment.slice();
  for (let step = pivots.length - 1; step >= 0; step--) {
    const { column, equation } = pivots[step];
    let error = equation.sum;
    for (const atom of equation.atoms) {
      error ^= Number(variables.holds(positive(atom), lifted));
    }
    lifted[variables.variableOf(column)] ^= error;
  }
  return lifted;
}
