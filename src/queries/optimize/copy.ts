import type { IntLists } from '../../base/int-lists.js';
import { copyVariables } from '../../encode/copy.js';
import type { Problem } from '../../problem/problem.js';

/** The same variables, constraints and objective, in a problem that can grow by itself. */
export function copyProblem(source: Problem): Problem {
  const { gates, disequalities: edges, branchPrefix } = source;
  const copy = copyVariables(source);
  copyLists(source.clauses, copy.clauses);
  copyLists(source.xors, copy.xors);
  for (let gate = 0; gate < gates.count; gate++) {
    copy.gates.add(gates.kind(gate), gates.output(gate), gates.inputs.view(gate));
  }
  for (let edge = 0; edge < edges.count; edge++) {
    copy.disequalities.add(edges.left(edge), edges.right(edge), edges.offset(edge));
  }
  source.atLeasts.forEach((sum) => copy.atLeasts.push(sum));
  source.allDifferents.forEach((group) => copy.allDifferents.push(group));
  source.tables.forEach((table) => copy.tables.push(table));
  copy.branchPrefix.pushRange(branchPrefix.items, 0, branchPrefix.length);
  copy.objective = source.objective;
  return copy;
}

function copyLists(source: IntLists, target: IntLists): void {
  target.reserve(source.count);
  target.entries.reserve(source.entries.length);
  for (let list = 0; list < source.count; list++) {
    target.entries.pushRange(source.entries.items, source.start(list), source.end(list));
    target.close();
  }
}
