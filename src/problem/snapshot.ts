import type { IntLists } from '../base/int-lists.js';
import {
  GATE_KINDS,
  type AllDifferent,
  type AtLeast,
  type Objective,
  type Table,
} from './constraints.js';
import { Problem } from './problem.js';

/** Lists of integers, end to end. */
interface ListsSnapshot {
  readonly entries: Int32Array;
  readonly ends: Int32Array;
}

/**
 * A problem as plain data, which survives `structuredClone` and `node:v8`'s `serialize`. Atoms keep
 * their numbers. Names stay behind, since no answer depends on them.
 */
export interface ProblemSnapshot {
  /** By variable: its size, or `HELPER`. */
  readonly sizes: Int32Array;
  readonly clauses: ListsSnapshot;
  readonly xors: ListsSnapshot;
  readonly atLeasts: readonly AtLeast[];
  readonly gates: {
    readonly kinds: Uint8Array;
    readonly outputs: Int32Array;
    readonly inputs: ListsSnapshot;
  };
  readonly disequalities: {
    readonly lefts: Int32Array;
    readonly rights: Int32Array;
    readonly offsets: Int32Array;
  };
  readonly allDifferents: readonly AllDifferent[];
  readonly tables: readonly Table[];
  readonly branchPrefix: Int32Array;
  readonly objective: Objective | undefined;
}

const HELPER = -1;

/** The problem as it is now. What is appended to it later does not show. */
export function toSnapshot(problem: Problem): ProblemSnapshot {
  const { variables, gates, disequalities: edges } = problem;
  return {
    sizes: tabulate(variables.count, (variable) =>
      variables.isHelper(variable) ? HELPER : variables.size(variable),
    ),
    clauses: copyLists(problem.clauses),
    xors: copyLists(problem.xors),
    atLeasts: [...problem.atLeasts],
    gates: {
      kinds: Uint8Array.from(tabulate(gates.count, (gate) => GATE_KINDS.indexOf(gates.kind(gate)))),
      outputs: tabulate(gates.count, (gate) => gates.output(gate)),
      inputs: copyLists(gates.inputs),
    },
    disequalities: {
      lefts: tabulate(edges.count, (edge) => edges.left(edge)),
      rights: tabulate(edges.count, (edge) => edges.right(edge)),
      offsets: tabulate(edges.count, (edge) => edges.offset(edge)),
    },
    allDifferents: [...problem.allDifferents],
    tables: [...problem.tables],
    branchPrefix: problem.branchPrefix.view().slice(),
    objective: problem.objective,
  };
}

export function fromSnapshot(snapshot: ProblemSnapshot): Problem {
  const { gates, disequalities: edges, branchPrefix } = snapshot;
  const problem = new Problem();
  for (const size of snapshot.sizes) {
    if (size === HELPER) {
      problem.variables.addHelper();
    } else {
      problem.variables.add(size);
    }
  }
  addLists(problem.clauses, snapshot.clauses);
  addLists(problem.xors, snapshot.xors);
  gates.inputs.ends.forEach((end, gate, ends) => {
    const inputs = gates.inputs.entries.subarray(gate === 0 ? 0 : ends[gate - 1], end);
    problem.gates.add(GATE_KINDS[gates.kinds[gate]], gates.outputs[gate], inputs);
  });
  edges.lefts.forEach((left, edge) => {
    problem.disequalities.add(left, edges.rights[edge], edges.offsets[edge]);
  });
  snapshot.atLeasts.forEach((atLeast) => problem.atLeasts.push(atLeast));
  snapshot.allDifferents.forEach((members) => problem.allDifferents.push(members));
  snapshot.tables.forEach((table) => problem.tables.push(table));
  problem.branchPrefix.pushRange(branchPrefix, 0, branchPrefix.length);
  problem.objective = snapshot.objective;
  return problem;
}

function tabulate(count: number, entryAt: (index: number) => number): Int32Array {
  const entries = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    entries[index] = entryAt(index);
  }
  return entries;
}

function copyLists(lists: IntLists): ListsSnapshot {
  return { entries: lists.entries.view().slice(), ends: lists.ends().slice() };
}

function addLists(lists: IntLists, { entries, ends }: ListsSnapshot): void {
  lists.entries.reserve(entries.length);
  lists.reserve(ends.length);
  let start = 0;
  for (const end of ends) {
    lists.entries.pushRange(entries, start, end);
    lists.close();
    start = end;
  }
}
