import { DisjointSets } from '../../base/disjoint-sets.js';
import { atomOf, negate, positive, type Lit } from '../../base/literal.js';
import { forEachPaced, repeatPaced } from '../../base/pacing.js';
import type { Work } from '../../base/work.js';
import { FormulaTruth } from '../../check/formulas.js';
import type { AtLeast } from '../../problem/constraints.js';
import {
  directVariables,
  isNegated,
  nodeOf,
  not,
  type FormulaNode,
  type FormulaRef,
} from '../../problem/formulas.js';
import type { Assignment, Var, Variables } from '../../problem/variables.js';
import { requiredFormulas } from '../checks.js';
import type { Reasoner } from '../solve/reasoner.js';

/** Joins the variables that open constraints tie together. */
export class Links {
  /** Of the variables and, numbered after them, the formulas' nodes. */
  readonly sets: DisjointSets;
  private readonly variables: Variables;
  /** By node, as is the next. */
  private readonly isOpen: Uint8Array;
  private readonly isSplit: Uint8Array;
  private readonly isForced: (literal: Lit) => boolean;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly model: Assignment,
  ) {
    const { problem, formulas } = reasoner.specification;
    this.variables = problem.variables;
    this.sets = new DisjointSets(this.variables.count + formulas.count);
    this.isOpen = new Uint8Array(formulas.count);
    this.isSplit = new Uint8Array(formulas.count);
    const { engine } = reasoner;
    this.isForced = (literal) => engine.isForced(literal);
  }

  *addGivenConstraints(): Work<void> {
    const { given, specification } = this.reasoner;
    const { clauses, xors, atLeasts } = specification.problem;
    yield* repeatPaced(given.clauses, (index) => this.addClause(clauses.view(index)));
    yield* repeatPaced(given.xors, (index) => this.joinLiterals(xors.view(index)));
    yield* repeatPaced(given.atLeasts, (index) => this.addSum(atLeasts[index]));
    yield* repeatPaced(given.gates, (gate) => this.addGate(gate));
  }

  *addFormulas(assumed: readonly FormulaRef[]): Work<void> {
    const { specification } = this.reasoner;
    const { count } = specification.formulas;
    const truth = new FormulaTruth(specification, this.model);
    yield* repeatPaced(count, (node) => (this.isOpen[node] = Number(this.isOpenNode(node, truth))));
    const required = requiredFormulas(specification, assumed);
    yield* forEachPaced(required, (formula) => this.require(formula, required));
    // Users come after their operands.
    yield* repeatPaced(count, (back) => this.joinWithInputs(count - 1 - back));
  }

  private addClause(literals: Int32Array): void {
    if (!literals.some(this.isForced)) {
      this.joinLiterals(literals);
    }
  }

  private addSum({ literals, weights, bound, unless }: AtLeast): void {
    const reached = literals.reduce(
      (sum, literal, at) => sum + (this.isForced(literal) ? (weights?.[at] ?? 1) : 0),
      0,
    );
    if (reached < bound && (unless === undefined || !this.isForced(unless))) {
      this.joinLiterals(unless === undefined ? literals : [unless, ...literals]);
    }
  }

  private addGate(gate: number): void {
    const { gates } = this.reasoner.specification.problem;
    const inputs = gates.inputs.view(gate);
    const output = gates.output(gate);
    const isOff =
      gates.kind(gate) === 'and' && inputs.some((input) => this.isForced(negate(input)));
    this.joinLiterals(isOff ? [output] : [output, ...inputs]);
  }

  /** A conjunction requires each part, and a disjunction its only open one. Those join `required`. */
  private require(formula: FormulaRef, required: FormulaRef[]): void {
    const { formulas } = this.reasoner.specification;
    const { isOpen, isSplit } = this;
    const node = nodeOf(formula);
    if (isOpen[node] === 0) {
      return;
    }
    const isJunction = formulas.dataOf(node).kind === 'and';
    const operands = isJunction ? formulas.operands.view(node) : [];
    const open = operands.filter((operand) => isOpen[nodeOf(operand)] === 1);
    if (!isJunction || (isNegated(formula) && open.length > 1)) {
      this.sets.add(this.variables.count + node);
    } else if (isSplit[node] === 0) {
      isSplit[node] = 1;
      open.forEach((operand) => required.push(isNegated(formula) ? not(operand) : operand));
    }
  }

  /** A node that is not open has, in all the models at hand, the truth that it has in this one. */
  private isOpenNode(node: FormulaNode, truth: FormulaTruth): boolean {
    const { formulas } = this.reasoner.specification;
    const data = formulas.dataOf(node);
    const operands = formulas.operands.entries.items;
    const start = formulas.operands.start(node);
    if (data.kind === 'atom') {
      return this.isOpenLiteral(positive(operands[start]));
    }
    let isOpen = directVariables(data).some((variable) => this.isOpenVariable(variable));
    for (let index = start; index < formulas.operands.end(node); index++) {
      if (this.isOpen[nodeOf(operands[index])] === 1) {
        isOpen = true;
      } else if (data.kind === 'and' && !truth.holds(operands[index])) {
        return false;
      }
    }
    return isOpen;
  }

  private joinWithInputs(node: FormulaNode): void {
    const { formulas } = this.reasoner.specification;
    const data = formulas.dataOf(node);
    const item = this.variables.count + node;
    if (!this.sets.has(item)) {
      return;
    }
    for (const operand of formulas.operands.view(node)) {
      if (data.kind === 'atom') {
        this.sets.join(item, this.variables.variableOf(operand));
      } else if (this.isOpen[nodeOf(operand)] === 1) {
        this.sets.join(item, this.variables.count + nodeOf(operand));
      }
    }
    for (const variable of directVariables(data)) {
      if (this.isOpenVariable(variable)) {
        this.sets.join(item, variable);
      }
    }
  }

  private joinLiterals(literals: Iterable<Lit>): void {
    let first: Var | undefined;
    for (const literal of literals) {
      if (this.isOpenLiteral(literal)) {
        const variable = this.variables.variableOf(atomOf(literal));
        first ??= variable;
        this.sets.join(variable, first);
      }
    }
  }

  private isOpenLiteral(literal: Lit): boolean {
    return !this.isForced(literal) && !this.isForced(negate(literal));
  }

  private isOpenVariable(variable: Var): boolean {
    return !this.isForced(this.variables.equals(variable, this.model[variable]));
  }
}
