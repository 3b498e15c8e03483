import { NO_SET } from '../../base/disjoint-sets.js';
import { negate } from '../../base/literal.js';
import { appendTo } from '../../base/maps.js';
import { forEachPaced } from '../../base/pacing.js';
import type { Work } from '../../base/work.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Assignment, Var } from '../../problem/variables.js';
import type { Reasoner } from '../solve/reasoner.js';
import { Links } from './links.js';

/** Variables, sorted by how they depend on each other. */
export interface Dependence {
  /** Each takes any value that propagation has left it, whatever the others do. */
  readonly free: Var[];
  /** No open constraint joins two groups. */
  readonly groups: Var[][];
}

/**
 * Right after the engine has found a model: what is left of the constraints once those that
 * propagation has settled are gone. It reads the constraints as the user gave them, so the helpers
 * of earlier questions join nothing.
 */
export function* splitVariables(
  reasoner: Reasoner,
  assumed: readonly FormulaRef[],
  over: readonly Var[],
  model: Assignment,
): Work<Dependence> {
  const links = new Links(reasoner, model);
  yield* links.addGivenConstraints();
  yield* links.addFormulas(assumed);
  const free: Var[] = [];
  const groups = new Map<number, Var[]>();
  yield* forEachPaced(over, (variable) => {
    const root = links.sets.rootOf(variable);
    if (root === NO_SET) {
      free.push(variable);
    } else {
      appendTo(groups, root, variable);
    }
  });
  return { free, groups: [...groups.values()] };
}

/** Right after a model: the values that propagation has not ruled out. */
export function openValues({ specification, engine }: Reasoner, variable: Var): number[] {
  const { variables } = specification.problem;
  const values: number[] = [];
  for (let value = 0; value < variables.size(variable); value++) {
    if (!engine.isForced(negate(variables.equals(variable, value)))) {
      values.push(value);
    }
  }
  return values;
}
