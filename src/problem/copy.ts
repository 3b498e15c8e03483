import { Problem } from './problem.js';
import type { Var } from './variables.js';

/** The kinds that a copy can leave out. XOR gates count as `xors`, and all others as `gates`. */
type Omission = 'clauses' | 'xors' | 'gates';

/** A problem with the same variables, atoms and names, and nothing else. */
export function copyVariables({ variables, names }: Problem): Problem {
  const copy = new Problem();
  copy.names.numericBooleans = names.numericBooleans;
  for (let variable = 0; variable < variables.count; variable++) {
    if (variables.isHelper(variable)) {
      copy.variables.addHelper();
    } else if (names.isNamed(variable)) {
      copy.names.declare(names.nameOf(variable), names.valuesOf(variable));
    } else {
      copy.variables.add(variables.size(variable));
    }
  }
  return copy;
}

/** The same without names, for a copy that nobody sees. */
export function blankCopy({ variables }: Problem): Problem {
  const copy = new Problem();
  const isPlain = (variable: Var): boolean =>
    variables.isBoolean(variable) && !variables.isHelper(variable);
  while (copy.variables.count < variables.count) {
    const first = copy.variables.count;
    let end = first;
    while (end < variables.count && isPlain(end)) {
      end++;
    }
    if (end > first) {
      copy.variables.addBooleans(end - first);
    } else if (variables.isHelper(first)) {
      copy.variables.addHelper();
    } else {
      copy.variables.add(variables.size(first));
    }
  }
  return copy;
}

/** The same variables, constraints and objective, without names, in a problem that can grow by itself. */
export function copyProblem(source: Problem): Problem {
  const copy = blankCopy(source);
  copyConstraints(source, copy);
  copy.objective = source.objective;
  return copy;
}

/** Appends the source's constraints and branching prefix to a target that has the same atoms. */
export function copyConstraints(
  source: Problem,
  target: Problem,
  omissions: readonly Omission[] = [],
): void {
  const { gates, disequalities: edges, branchPrefix } = source;
  for (const kind of ['clauses', 'xors'] as const) {
    if (!omissions.includes(kind)) {
      target[kind].addFrom(source[kind], 0, source[kind].count);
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
