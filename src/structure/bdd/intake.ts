import { IntLists } from '../../base/int-lists.js';
import { atomOf, negate, type Atom, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { GateKind } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { GAVE_UP, type Conjoiner } from './conjoiner.js';
import type { Edge, Nodes } from './nodes.js';
import { Order } from './order.js';
import { Pool } from './pool.js';
import { clauseDiagram, xorDiagram } from './shapes.js';

/** Constraints that make up one piece. */
interface Source {
  readonly literals: Int32Array;
  /** The diagrams to conjoin. */
  conjuncts(nodes: Nodes, rename: (literals: Int32Array) => Int32Array): Edge[];
  copyTo(target: Problem): void;
}

/** Makes a piece of each group of clauses, gate and XOR. Gives up if the effort is spent. */
export function* fillPool(
  problem: Problem,
  clauses: IntLists,
  groups: IntLists,
  conjoiner: Conjoiner,
): Work<{ pool: Pool; order: Order } | undefined> {
  const { nodes, effort } = conjoiner;
  const scopes = new IntLists();
  for (const { literals } of sourcesOf(problem, clauses, groups)) {
    scopes.add(literals.map(atomOf));
    effort.spend(literals.length);
    if (effort.takePause()) {
      yield;
    }
  }
  const order = new Order(scopes, problem.variables.atomCount);
  const isPinned = new Uint8Array(order.atoms.length);
  for (const atom of pinnedAtoms(problem)) {
    isPinned[order.levelOf(atom)] = 1;
  }
  const pool = new Pool(nodes, isPinned);
  const rename = (literals: Int32Array): Int32Array => literals.map((own) => order.rename(own));
  for (const source of sourcesOf(problem, clauses, groups)) {
    const edge = yield* conjoiner.andAll(source.conjuncts(nodes, rename));
    if (edge === GAVE_UP || conjoiner.isExhausted) {
      return undefined;
    }
    pool.add(edge, source.copyTo);
    if (effort.takePause()) {
      yield;
    }
  }
  return { pool, order };
}

function* sourcesOf(problem: Problem, clauses: IntLists, groups: IntLists): Generator<Source> {
  const isCopied = new Uint8Array(clauses.count);
  for (const members of groups) {
    yield {
      literals: clauses.view(members[0]),
      conjuncts: (nodes, rename) =>
        Array.from(members, (clause) => clauseDiagram(nodes, rename(clauses.view(clause)))),
      copyTo: (target) => {
        for (const clause of members.filter((member) => !isCopied[member])) {
          isCopied[clause] = 1;
          target.clauses.add(clauses.view(clause));
        }
      },
    };
  }
  for (const literals of problem.xors) {
    yield {
      literals,
      conjuncts: (nodes, rename) => [xorDiagram(nodes, rename(literals))],
      copyTo: (target) => target.xors.add(literals),
    };
  }
  const gates = problem.gates;
  for (let gate = 0; gate < gates.count; gate++) {
    const literals = Int32Array.from([gates.output(gate), ...gates.inputs.view(gate)]);
    yield {
      literals,
      conjuncts: (nodes, rename) => gateConjuncts(nodes, gates.kind(gate), rename(literals)),
      copyTo: (target) => target.gates.add(gates.kind(gate), literals[0], literals.subarray(1)),
    };
  }
}

function gateConjuncts(nodes: Nodes, kind: GateKind, [output, ...inputs]: Int32Array): Edge[] {
  const clause = (literals: Lit[]): Edge => clauseDiagram(nodes, literals);
  const [condition, then, otherwise] = inputs;
  switch (kind) {
    case 'xor':
      return [xorDiagram(nodes, [negate(output), ...inputs])];
    case 'and':
      return [
        ...inputs.map((input) => clause([negate(output), input])),
        clause([output, ...inputs.map(negate)]),
      ];
    case 'ite':
      return [
        clause([negate(condition), negate(then), output]),
        clause([negate(condition), then, negate(output)]),
        clause([condition, negate(otherwise), output]),
        clause([condition, otherwise, negate(output)]),
      ];
  }
}

/** The atoms of finite domains, and of whatever does not become a diagram. */
function* pinnedAtoms(problem: Problem): Generator<Atom> {
  const { variables, disequalities: edges } = problem;
  // The atoms of a larger domain are pinned in any case, and a Boolean has only one.
  const first = (variable: Var): Atom => variables.firstAtom(variable);
  for (let atom = 0; atom < variables.atomCount; atom++) {
    if (!variables.isBoolean(variables.variableOf(atom))) {
      yield atom;
    }
  }
  for (const { literals, unless } of problem.atLeasts) {
    yield* literals.map(atomOf);
    if (unless !== undefined) {
      yield atomOf(unless);
    }
  }
  for (let edge = 0; edge < edges.count; edge++) {
    yield first(edges.left(edge));
    yield first(edges.right(edge));
  }
  for (const members of problem.allDifferents) {
    yield* members.map(({ variable }) => first(variable));
  }
  for (const table of problem.tables) {
    yield* table.variables.map(first);
  }
  yield* problem.branchPrefix.view().map(atomOf);
}
