import { IntVector } from '../../base/int-vector.js';
import { negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { GateKind } from '../../problem/constraints.js';
import {
  isNegated,
  NEVER,
  nodeOf,
  not,
  type FormulaRef,
  type Formulas,
  type NodeData,
} from '../../problem/formulas.js';
import type { Problem } from '../../problem/problem.js';
import { differenceClauses, equalityClauses, expand } from '../expand.js';
import { FormulaSet, NodeLiterals } from './node-literals.js';
import type { Sharing } from './sharing.js';

export type LoweringStyle = 'tseitin' | 'plaisted-greenbaum';

type DataOf<Kind> = Extract<NodeData, { kind: Kind }>;

/** In place of a task's guard: define the formula's literal by a gate. */
const AS_GATE = -2;

/**
 * Everything here is one task, "this formula holds unless that literal does", which breaks into
 * smaller tasks of the same form. A helper is defined by a gate, or by one such task for each
 * direction. Tasks wait in a queue, so depth costs no stack. Callers count uses in `sharing` first.
 */
export class Tseitin {
  private readonly literals: NodeLiterals;
  private readonly required = new FormulaSet();
  /** The formulas that their literals imply. */
  private readonly implied = new FormulaSet();
  /** Pairs of a formula and its guard. */
  private readonly tasks = new IntVector();

  constructor(
    private readonly formulas: Formulas,
    private readonly sharing: Sharing,
    private readonly problem: Problem,
    private readonly style: LoweringStyle,
  ) {
    this.literals = new NodeLiterals(formulas, problem.variables);
  }

  require(formula: FormulaRef, unless: Lit = NO_LITERAL): void {
    this.post(formula, unless);
    this.runTasks();
  }

  define(formula: FormulaRef): Lit {
    const literal = this.equivalent(formula);
    this.runTasks();
    return literal;
  }

  private post(formula: FormulaRef, unless: Lit): void {
    if (unless === NO_LITERAL) {
      if (this.required.add(formula)) {
        this.schedule(formula, unless);
      }
    } else if (this.opensUnderGuard(formula)) {
      this.schedule(formula, unless);
    } else {
      this.addClause([this.implying(formula)], unless);
    }
  }

  private opensUnderGuard(formula: FormulaRef): boolean {
    const node = nodeOf(formula);
    return this.sharing.isShort(node) || (!this.isLongXor(formula) && this.sharing.claim(node));
  }

  /** A literal that implies the formula. */
  private implying(formula: FormulaRef): Lit {
    const literal = this.literals.get(formula);
    const kind = this.kindOf(formula);
    if (kind === 'atom' || !this.implied.add(formula)) {
      return literal;
    }
    if (this.style === 'plaisted-greenbaum' && !this.isLongXor(formula)) {
      this.schedule(formula, negate(literal));
      return literal;
    }
    this.implied.add(not(formula));
    if (kind === 'and' || kind === 'xor' || kind === 'ite') {
      this.schedule(isNegated(formula) ? not(formula) : formula, AS_GATE);
    } else {
      this.schedule(formula, negate(literal));
      this.schedule(not(formula), literal);
    }
    return literal;
  }

  private equivalent(formula: FormulaRef): Lit {
    this.implying(not(formula));
    return this.implying(formula);
  }

  private schedule(formula: FormulaRef, guard: number): void {
    this.tasks.push(formula);
    this.tasks.push(guard);
  }

  private runTasks(): void {
    const { tasks } = this;
    for (let next = 0; next < tasks.length; next += 2) {
      const formula = tasks.items[next];
      const guard = tasks.items[next + 1];
      if (guard === AS_GATE) {
        this.addGate(formula);
      } else {
        this.enforce(formula, guard);
      }
    }
    tasks.clear();
  }

  private addGate(formula: FormulaRef): void {
    const node = nodeOf(formula);
    const kind = this.kindOf(formula) as GateKind;
    const operands =
      kind === 'ite' ? this.operandsOf(formula) : this.sharing.flatten(node, { copyShort: false });
    const inputs = operands.map((operand) => this.equivalent(operand));
    this.problem.gates.add(kind, this.literals.get(formula), inputs);
  }

  private enforce(formula: FormulaRef, unless: Lit): void {
    const data = this.formulas.dataOf(nodeOf(formula));
    switch (data.kind) {
      case 'true':
        return formula === NEVER ? this.addClause([], unless) : undefined;
      case 'atom':
        return this.addClause([this.literals.get(formula)], unless);
      case 'and':
        return this.enforceJunction(formula, unless);
      case 'xor':
        return this.enforceXor(formula, unless);
      case 'ite':
        return this.enforceIte(formula, unless);
      case 'atLeast':
        return this.enforceSum(formula, data, unless);
      default:
        return this.enforceOnVariables(formula, data, unless);
    }
  }

  private enforceJunction(formula: FormulaRef, unless: Lit): void {
    const operands = this.sharing.flatten(nodeOf(formula), { copyShort: true });
    if (isNegated(formula)) {
      this.enforceOr(operands.map(not), unless);
    } else {
      operands.forEach((conjunct) => this.post(conjunct, unless));
    }
  }

  /** One disjunct may do without a helper, by taking all the others as its guard. */
  private enforceOr(disjuncts: FormulaRef[], unless: Lit): void {
    const isImplication =
      unless === NO_LITERAL &&
      disjuncts.length === 2 &&
      disjuncts.some((disjunct) => this.kindOf(disjunct) === 'atom');
    const guarded = disjuncts.findLastIndex(
      (disjunct) =>
        this.kindOf(disjunct) !== 'atom' &&
        (isImplication || this.isCostlyToDefine(disjunct)) &&
        this.opensUnderGuard(disjunct),
    );
    const others = disjuncts
      .filter((_, index) => index !== guarded)
      .map((disjunct) => this.implying(disjunct));
    if (guarded < 0) {
      this.addClause(others, unless);
    } else {
      this.schedule(
        disjuncts[guarded],
        this.anyOf(unless === NO_LITERAL ? others : [...others, unless]),
      );
    }
  }

  private anyOf(literals: Lit[]): Lit {
    if (literals.length === 1) {
      return literals[0];
    }
    const any = this.problem.variables.addHelper();
    this.problem.gates.add('and', negate(any), literals.map(negate));
    return any;
  }

  /** Under a guard, it has just two operands. */
  private enforceXor(formula: FormulaRef, unless: Lit): void {
    const operands = this.sharing.flatten(nodeOf(formula), { copyShort: false });
    if (isNegated(formula)) {
      operands[0] = not(operands[0]);
    }
    if (operands.length === 2 && unless === NO_LITERAL && this.adoptAtom(operands)) {
      return;
    }
    const literals = operands.map((operand) => this.equivalent(operand));
    if (literals.length === 2) {
      this.addClause(literals, unless);
      this.addClause(literals.map(negate), unless);
    } else {
      this.problem.xors.add(literals);
    }
  }

  /** In `x <-> formula`, x can be the formula's literal. Says whether the pair's XOR is so met. */
  private adoptAtom(pair: FormulaRef[]): boolean {
    const atom = pair.find((operand) => this.kindOf(operand) === 'atom');
    const other = pair.find((operand) => !this.literals.has(operand));
    if (atom === undefined || other === undefined) {
      return false;
    }
    this.literals.set(other, this.literals.get(not(atom)));
    this.equivalent(other);
    return true;
  }

  private enforceIte(formula: FormulaRef, unless: Lit): void {
    const [condition, ...branches] = this.operandsOf(formula);
    const test = this.equivalent(condition);
    const [then, otherwise] = isNegated(formula) ? branches.map(not) : branches;
    this.addClause([negate(test), this.implying(then)], unless);
    this.addClause([test, this.implying(otherwise)], unless);
  }

  /** A sum falls short of its bound just when its false operands outweigh the slack. */
  private enforceSum(formula: FormulaRef, sum: DataOf<'atLeast'>, unless: Lit): void {
    const { weights, bound } = sum;
    const slack = weights.reduce((total, weight) => total + weight, 0) - bound;
    this.problem.atLeasts.push({
      literals: Int32Array.from(this.operandsOf(formula), (operand) =>
        this.implying(isNegated(formula) ? not(operand) : operand),
      ),
      weights: weights.every((weight) => weight === 1) ? undefined : Float64Array.from(weights),
      bound: isNegated(formula) ? slack + 1 : bound,
      unless: unless === NO_LITERAL ? undefined : unless,
    });
  }

  private enforceOnVariables(
    formula: FormulaRef,
    data: DataOf<'differ' | 'allDifferent' | 'table'>,
    unless: Lit,
  ): void {
    const { problem } = this;
    const isNative = unless === NO_LITERAL && !isNegated(formula);
    if (data.kind === 'differ' && isNative) {
      problem.disequalities.add(data.left, data.right, data.offset);
    } else if (data.kind === 'differ') {
      const clausesOf = isNegated(formula) ? equalityClauses : differenceClauses;
      clausesOf(problem.variables, data).forEach((clause) => this.addClause(clause, unless));
    } else if (!isNative) {
      const expanded = expand(this.formulas, problem.variables, data);
      this.sharing.use(expanded);
      this.post(isNegated(formula) ? not(expanded) : expanded, unless);
    } else if (data.kind === 'allDifferent') {
      problem.allDifferents.push(data.members);
    } else {
      problem.tables.push(data.table);
    }
  }

  private addClause(literals: Lit[], unless: Lit): void {
    const { clauses } = this.problem;
    if (unless !== NO_LITERAL) {
      clauses.entries.push(unless);
    }
    clauses.add(literals);
  }

  /** An XOR that may flatten to more than two operands. It has no guarded form. */
  private isLongXor(formula: FormulaRef): boolean {
    if (this.kindOf(formula) !== 'xor') {
      return false;
    }
    const operands = this.operandsOf(formula);
    return operands.length > 2 || operands.some((operand) => this.kindOf(operand) === 'xor');
  }

  /** Sums and the like, alone or in pairs as `=` makes them, cost twice as much with a helper. */
  private isCostlyToDefine(formula: FormulaRef): boolean {
    const kind = this.kindOf(formula);
    if (kind !== 'and') {
      return kind !== 'xor' && kind !== 'ite';
    }
    const { entries } = this.formulas.operands;
    const first = entries.items[this.formulas.operands.start(nodeOf(formula))];
    return !isNegated(formula) && this.kindOf(first) === 'atLeast';
  }

  private kindOf(formula: FormulaRef): NodeData['kind'] {
    return this.formulas.dataOf(nodeOf(formula)).kind;
  }

  private operandsOf(formula: FormulaRef): FormulaRef[] {
    return Array.from(this.formulas.operands.view(nodeOf(formula)));
  }
}
