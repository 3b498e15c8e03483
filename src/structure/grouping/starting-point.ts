import { IntLists } from '../../base/int-lists.js';
import type { Work } from '../../base/work.js';
import { Problem } from '../../problem/problem.js';
import { ClauseView } from '../clause-view.js';
import type { Analysis, Reduction } from '../findings.js';
import { TRUE } from '../root-values.js';

/** What a pass goes on from: the earlier passes' reduction, or else the problem with its lemmas. */
export function startingPoint({ problem, findings }: Analysis): Reduction {
  if (findings.reduction !== undefined) {
    return findings.reduction;
  }
  const joined = new Problem(problem.variables);
  for (const source of [problem, findings.lemmas]) {
    for (const clause of source.clauses) {
      joined.clauses.add(clause);
    }
    copyGatesAndXors(source, joined);
    copyOtherConstraints(source, joined);
  }
  return { problem: joined, lift: (assignment) => assignment };
}

/** The problem's clauses in the form of `listClauses`, or undefined if propagation refutes them. */
export function* simplifiedClauses(problem: Problem): Work<IntLists | undefined> {
  const view = yield* ClauseView.of(problem);
  return view.isRefuted ? undefined : listClauses(view);
}

/** All that the view says, as one list of units, binary clauses and long clauses. */
export function listClauses(view: ClauseView): IntLists {
  const clauses = new IntLists();
  for (let literal = 0; literal < view.literalCount; literal++) {
    if (view.values[literal] === TRUE) {
      clauses.add([literal]);
    }
    for (const other of view.binaries.view(literal)) {
      if (literal < other) {
        clauses.add([literal, other]);
      }
    }
  }
  for (const clause of view.long) {
    clauses.add(clause);
  }
  return clauses;
}

export function copyGatesAndXors({ gates, xors }: Problem, target: Problem): void {
  for (let gate = 0; gate < gates.count; gate++) {
    target.gates.add(gates.kind(gate), gates.output(gate), gates.inputs.view(gate));
  }
  for (const literals of xors) {
    target.xors.add(literals);
  }
}

/** Everything but clauses, gates and XORs. */
export function copyOtherConstraints(source: Problem, target: Problem): void {
  const { disequalities: edges, branchPrefix: prefix } = source;
  source.atLeasts.forEach((sum) => target.atLeasts.push(sum));
  source.allDifferents.forEach((members) => target.allDifferents.push(members));
  source.tables.forEach((table) => target.tables.push(table));
  for (let edge = 0; edge < edges.count; edge++) {
    target.disequalities.add(edges.left(edge), edges.right(edge), edges.offset(edge));
  }
  target.branchPrefix.pushRange(prefix.items, 0, prefix.length);
}
