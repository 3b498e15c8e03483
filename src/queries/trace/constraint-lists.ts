import type { Problem } from '../../problem/problem.js';

interface ConstraintList {
  count(problem: Problem): number;
  copy(from: Problem, index: number, to: Problem): void;
}

/** Each of a problem's lists of constraints, so that they can be handled one by one. */
export const CONSTRAINT_LISTS = {
  clauses: {
    count: ({ clauses }) => clauses.count,
    copy: ({ clauses }, index, to) => to.clauses.add(clauses.view(index)),
  },
  xors: {
    count: ({ xors }) => xors.count,
    copy: ({ xors }, index, to) => to.xors.add(xors.view(index)),
  },
  gates: {
    count: ({ gates }) => gates.count,
    copy: ({ gates }, index, to) =>
      to.gates.add(gates.kind(index), gates.output(index), gates.inputs.view(index)),
  },
  atLeasts: {
    count: ({ atLeasts }) => atLeasts.length,
    copy: ({ atLeasts }, index, to) => to.atLeasts.push(atLeasts[index]),
  },
  disequalities: {
    count: ({ disequalities }) => disequalities.count,
    copy: ({ disequalities: edges }, index, to) =>
      to.disequalities.add(edges.left(index), edges.right(index), edges.offset(index)),
  },
  allDifferents: {
    count: ({ allDifferents }) => allDifferents.length,
    copy: ({ allDifferents }, index, to) => to.allDifferents.push(allDifferents[index]),
  },
  tables: {
    count: ({ tables }) => tables.length,
    copy: ({ tables }, index, to) => to.tables.push(tables[index]),
  },
} satisfies Record<string, ConstraintList>;

export type ListName = keyof typeof CONSTRAINT_LISTS;
export const LIST_NAMES = Object.keys(CONSTRAINT_LISTS) as ListName[];
