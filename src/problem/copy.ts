import type { IntLists } from '../base/int-lists.js';
import type { Problem } from './problem.js';

/** The kinds that a copy can leave out. XOR gates count as `xors`, and all others as `gates`. */
type Omission = 'clauses' | 'xors' | 'gates';

/** Appends the source's constraints and branching prefix to a target that has the same atoms. */
export function copyConstraints(
  source: Problem,
  target: Problem,
  omissions: readonly Omission[] = [],
): void {
  const { gates, disequalities: edges, branchPrefix } = source;
  for (const kind of ['clauses', 'xors'] as const) {
    if (!omissions.includes(kind)) {
      copyLists(source[kind], target[kind]);
    }
  }
  for (let gate = 0; gate < gates.count; gate++) {
    if (!omissions.includes(gates.kind(gate) === 'xor' ? 'xors' : 'gates')) {
      target.gates.add(gates.kind(gate), gates.output(gate), gates.inputs.view(gate));
    }
  }
  for (let edge = 0; edge < edges.count; edge++) {
    target.disequalities.add(edges.left(edge), edges.right(edge), edges.offset(edge));
  }
  source.atLeasts.forEach((sum) => target.atLeasts.push(sum));
  source.allDifferents.forEach((members) => target.allDifferents.push(members));
  source.tables.forEach((table) => target.tables.push(table));
  target.branchPrefix.pushRange(branchPrefix.items, 0, branchPrefix.length);
}

function copyLists(source: IntLists, target: IntLists): void {
  target.reserve(source.count);
  target.entries.reserve(source.entries.length);
  for (let list = 0; list < source.count; list++) {
    target.entries.pushRange(source.entries.items, source.start(list), source.end(list));
    target.close();
  }
}
