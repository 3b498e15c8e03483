import { atomOf, negate, positive, type Lit } from '../base/literal.js';
import { FormulaTruth } from '../check/formulas.js';
import {
  isNegated,
  nodeOf,
  type FormulaNode,
  type FormulaRef,
  type NodeData,
} from '../problem/formulas.js';
import type { Assignment, Var, Variables } from '../problem/variables.js';
import type { Reasoner } from './reasoner.js';

/** The parent of what no open constraint touches. */
const UNTOUCHED = -1;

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
export function splitVariables(
  reasoner: Reasoner,
  assumed: readonly FormulaRef[],
  over: readonly Var[],
  model: Assignment,
): Split {
  const links = new Links(reasoner, model);
  links.addGivenConstraints();
  links.addFormulas(assumed);
  const free: Var[] = [];
  const groups = new Map<number, Var[]>();
  for (const variable of over) {
    const root = links.rootOf(variable);
    if (root === UNTOUCHED) {
      free.push(variable);
    } else if (groups.has(root)) {
      groups.get(root)!.push(variable);
    } else {
      groups.set(root, [variable]);
    }
  }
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

/** Disjoint sets of the variables and, numbered after them, the formulas' nodes. */
class Links {
  private readonly variables: Variables;
  private readonly parents: Int32Array;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly model: Assignment,
  ) {
    const { problem, formulas } = reasoner.specification;
    this.variables = problem.variables;
    this.parents = new Int32Array(this.variables.count + formulas.count).fill(UNTOUCHED);
  }

  rootOf(item: number): number {
    const { parents } = this;
    if (parents[item] === UNTOUCHED) {
      return UNTOUCHED;
    }
    while (parents[item] !== item) {
      parents[item] = parents[parents[item]];
      item = parents[item];
    }
    return item;
  }

  addGivenConstraints(): void {
    const { given, engine, specification } = this.reasoner;
    const { clauses, xors, atLeasts, gates } = specification.problem;
    const isForced = (literal: Lit): boolean => engine.isForced(literal);
    for (let index = 0; index < given.clauses; index++) {
      const literals = clauses.view(index);
      if (!literals.some(isForced)) {
        this.joinLiterals(literals);
      }
    }
    for (let index = 0; index < given.xors; index++) {
      this.joinLiterals(xors.view(index));
    }
    for (const { literals, weights, bound, unless } of atLeasts.slice(0, given.atLeasts)) {
      const reached = literals.reduce(
        (sum, literal, at) => sum + (isForced(literal) ? (weights?.[at] ?? 1) : 0),
        0,
      );
      if (reached < bound && (unless === undefined || !isForced(unless))) {
        this.joinLiterals(unless === undefined ? literals : [unless, ...literals]);
      }
    }
    for (let gate = 0; gate < given.gates; gate++) {
      const inputs = gates.inputs.view(gate);
      const output = gates.output(gate);
      const isOff = gates.kind(gate) === 'and' && inputs.some((input) => isForced(negate(input)));
      this.joinLiterals(isOff ? [output] : [output, ...inputs]);
    }
  }

  addFormulas(assumed: readonly FormulaRef[]): void {
    const { formulas, statements } = this.reasoner.specification;
    const isOpen = this.findOpenNodes();
    const isSplit = new Uint8Array(formulas.count);
    const required = statements.map(({ formula }) => formula).concat(assumed);
    while (required.length > 0) {
      const formula = required.pop()!;
      const node = nodeOf(formula);
      if (isOpen[node] === 0) {
        continue;
      }
      const isJunction = formulas.dataOf(node).kind === 'and';
      const operands = isJunction ? formulas.operands.view(node) : [];
      const open = operands.filter((operand) => isOpen[nodeOf(operand)] === 1);
      if (!isJunction || (isNegated(formula) && open.length > 1)) {
        this.touch(this.variables.count + node);
      } else if (isSplit[node] === 0) {
        // A conjunction requires each part, and a disjunction its only open one.
        isSplit[node] = 1;
        open.forEach((operand) => required.push(operand ^ Number(isNegated(formula))));
      }
    }
    for (let node = formulas.count - 1; node >= 0; node--) {
      if (this.parents[this.variables.count + node] !== UNTOUCHED) {
        this.joinWithInputs(node, isOpen);
      }
    }
  }

  /** A node that is not open has, in all the models at hand, the truth that it has in this one. */
  private findOpenNodes(): Uint8Array {
    const { specification } = this.reasoner;
    const { formulas } = specification;
    const truth = new FormulaTruth(specification, this.model);
    const operands = formulas.operands.entries.items;
    const isOpen = new Uint8Array(formulas.count);
    for (let node = 0; node < formulas.count; node++) {
      const data = formulas.dataOf(node);
      const start = formulas.operands.start(node);
      if (data.kind === 'atom') {
        isOpen[node] = Number(this.isOpenLiteral(positive(operands[start])));
        continue;
      }
      isOpen[node] = Number(directVariables(data).some((each) => this.isOpenVariable(each)));
      for (let index = start; index < formulas.operands.end(node); index++) {
        if (isOpen[nodeOf(operands[index])] === 1) {
          isOpen[node] = 1;
        } else if (data.kind === 'and' && !truth.holds(operands[index])) {
          isOpen[node] = 0;
          break;
        }
      }
    }
    return isOpen;
  }

  private joinWithInputs(node: FormulaNode, isOpen: Uint8Array): void {
    const { formulas } = this.reasoner.specification;
    const data = formulas.dataOf(node);
    const item = this.variables.count + node;
    for (const operand of formulas.operands.view(node)) {
      if (data.kind === 'atom') {
        this.join(item, this.variables.variableOf(operand));
      } else if (isOpen[nodeOf(operand)] === 1) {
        this.join(item, this.variables.count + nodeOf(operand));
      }
    }
    for (const variable of directVariables(data)) {
      if (this.isOpenVariable(variable)) {
        this.join(item, variable);
      }
    }
  }

  private joinLiterals(literals: Iterable<Lit>): void {
    let first: Var | undefined;
    for (const literal of literals) {
      if (this.isOpenLiteral(literal)) {
        const variable = this.variables.variableOf(atomOf(literal));
        first ??= variable;
        this.join(variable, first);
      }
    }
  }

  private join(first: number, second: number): void {
    this.touch(first);
    this.touch(second);
    this.parents[this.rootOf(first)] = this.rootOf(second);
  }

  private touch(item: number): void {
    if (this.parents[item] === UNTOUCHED) {
      this.parents[item] = item;
    }
  }

  private isOpenLiteral(literal: Lit): boolean {
    const { engine } = this.reasoner;
    return !engine.isForced(literal) && !engine.isForced(negate(literal));
  }

  private isOpenVariable(variable: Var): boolean {
    return !this.reasoner.engine.isForced(this.variables.equals(variable, this.model[variable]));
  }
}
