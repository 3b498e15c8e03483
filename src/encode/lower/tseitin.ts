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
import { totalOf } from '../../problem/sums.js';
import { differenceClauses, equalityClauses, expand } from '../expand.js';
import { Agenda, AS_GATE, type LoweringStyle } from './agenda.js';
import { FormulaSet } from './formula-set.js';
import { NodeLiterals } from './node-literals.js';
import { isCostlyToDefine, isLongXor } from './shapes.js';
import type { Sharing } from './sharing.js';

type DataOf<Kind> = Extract<NodeData, { kind: Kind }>;

/**
 * Everything here is one task, "this formula holds unless that literal does", which breaks into
 * smaller tasks of the same form. Tasks wait on an agenda, so depth costs no stack. Callers count
 * uses in `sharing` first.
 */
export class Tseitin {
  private readonly literals: NodeLiterals;
  private readonly required = new FormulaSet();
  private readonly agenda: Agenda;

  constructor(
    private readonly formulas: Formulas,
    private readonly sharing: Sharing,
    private readonly problem: Problem,
    style: LoweringStyle,
  ) {
    this.literals = new NodeLiterals(formulas, problem.variables);
    this.agenda = new Agenda(formulas, this.literals, style);
  }

  require(formula: FormulaRef, unless: Lit = NO_LITERAL): void {
    this.post(formula, unless);
    this.agenda.run(this.perform);
  }

  define(formula: FormulaRef): Lit {
    const literal = this.agenda.equivalent(formula);
    this.agenda.run(this.perform);
    return literal;
  }

  private post(formula: FormulaRef, unless: Lit): void {
    if (unless === NO_LITERAL) {
      if (this.required.add(formula)) {
        this.agenda.schedule(formula, unless);
      }
    } else if (this.opensUnderGuard(formula)) {
      this.agenda.schedule(formula, unless);
    } else {
      this.addClause([this.agenda.implying(formula)], unless);
    }
  }

  private opensUnderGuard(formula: FormulaRef): boolean {
    const node = nodeOf(formula);
    return (
      this.sharing.isShort(node) || (!isLongXor(this.formulas, formula) && this.sharing.claim(node))
    );
  }

  private readonly perform = (formula: FormulaRef, guard: number): void =>
    guard === AS_GATE ? this.addGate(formula) : this.enforce(formula, guard);

  private addGate(formula: FormulaRef): void {
    const node = nodeOf(formula);
    const kind = this.formulas.kindOf(formula) as GateKind;
    const operands =
      kind === 'ite'
        ? this.formulas.operandsOf(formula)
        : this.sharing.flatten(node, { copyShort: false });
    const inputs = operands.map((operand) => this.agenda.equivalent(operand));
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
      disjuncts.some((disjunct) => this.formulas.kindOf(disjunct) === 'atom');
    const guarded = disjuncts.findLastIndex(
      (disjunct) =>
        this.formulas.kindOf(disjunct) !== 'atom' &&
        (isImplication || isCostlyToDefine(this.formulas, disjunct)) &&
        this.opensUnderGuard(disjunct),
    );
    const others = disjuncts
      .filter((_, index) => index !== guarded)
      .map((disjunct) => this.agenda.implying(disjunct));
    if (guarded < 0) {
      this.addClause(others, unless);
    } else {
      this.agenda.schedule(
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
    const literals = operands.map((operand) => this.agenda.equivalent(operand));
    if (literals.length === 2) {
      this.addClause(literals, unless);
      this.addClause(literals.map(negate), unless);
    } else {
      this.problem.xors.add(literals);
    }
  }

  /** In `x <-> formula`, x can be the formula's literal. Says whether the pair's XOR is so met. */
  private adoptAtom(pair: FormulaRef[]): boolean {
    const atom = pair.find((operand) => this.formulas.kindOf(operand) === 'atom');
    const other = pair.find((operand) => !this.literals.has(operand));
    if (atom === undefined || other === undefined) {
      return false;
    }
    this.literals.set(other, this.literals.get(not(atom)));
    this.agenda.equivalent(other);
    return true;
  }

  private enforceIte(formula: FormulaRef, unless: Lit): void {
    const [condition, ...branches] = this.formulas.operandsOf(formula);
    const test = this.agenda.equivalent(condition);
    const [then, otherwise] = isNegated(formula) ? branches.map(not) : branches;
    this.addClause([negate(test), this.agenda.implying(then)], unless);
    this.addClause([test, this.agenda.implying(otherwise)], unless);
  }

  /** A sum falls short of its bound just when its false operands outweigh the slack. */
  private enforceSum(formula: FormulaRef, sum: DataOf<'atLeast'>, unless: Lit): void {
    const { weights, bound } = sum;
    const slack = totalOf(weights) - bound;
    this.problem.atLeasts.push({
      literals: Int32Array.from(this.formulas.operandsOf(formula), (operand) =>
        this.agenda.implying(isNegated(formula) ? not(operand) : operand),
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
}
