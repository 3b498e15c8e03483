import type { NodeData } from '../problem/formulas.js';
import type { Var } from '../problem/variables.js';

/** The variables that a node reads itself, and not through operands. */
export function directVariables(data: NodeData): readonly Var[] {
  switch (data.kind) {
    case 'differ':
      return [data.left, data.right];
    case 'allDifferent':
      return data.members.map(({ variable }) => variable);
    case 'table':
      return data.table.variables;
    default:
      return [];
  }
}
