import { negate } from '../../base/literal.js';
import { forEachPaced } from '../../base/pacing.js';
import type { Work } from '../../base/work.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Assignment, Var } from '../../problem/variables.js';
import type { Reasoner } from '../solve/reasoner.js';
import { Links, UNTOUCHED } from './links.js';

/** Variables, sorted by how they depend on each other. */
export interface Split {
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
): Work<Split> {
  const links = new Links(reasoner, model);
  yield* links.addGivenConstraints();
  yield* links.addFormulas(assumed);
  const free: Var[] = [];
  const groups = new Map<number, Var[]>();
  yield* forEachPaced(over, (variable) => {
    const root = links.rootOf(variable);
    if (root === UNTOUCHED) {
      free.push(variable);
    } else if (groups.has(root)) {
      groups.get(root)!.push(variable);
    } else {
      groups.set(root, [variable]);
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
