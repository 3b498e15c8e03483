import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import { isNegated, not, type FormulaRef, type Formulas } from '../../problem/formulas.js';
import { FormulaSet } from './formula-set.js';
import type { NodeLiterals } from './node-literals.js';
import { isLongXor } from './shapes.js';

export type LoweringStyle = 'tseitin' | 'plaisted-greenbaum';

/** In place of a task's guard: define the formula's literal by a gate. */
export const AS_GATE = -2;

/** Past this many entries the newest gate goes first, since its operands lie close by in memory. */
const LONG_BACKLOG = 4096;

/**
 * The tasks that wait, each "this formula holds unless that literal does". Asking for a formula's
 * literal adds the tasks that define it: a gate, or one task for each direction that is needed.
 */
export class Agenda {
  /** Pairs of a formula and its guard. */
  private readonly tasks = new IntVector();
  /** The formulas that their literals imply. */
  private readonly implied = new FormulaSet();

  constructor(
    private readonly formulas: Formulas,
    private readonly literals: NodeLiterals,
    private readonly style: LoweringStyle,
  ) {}

  schedule(formula: FormulaRef, guard: number): void {
    this.tasks.push(formula);
    this.tasks.push(guard);
  }

  /** Hands over each task, those that are added meanwhile included. */
  run(perform: (formula: FormulaRef, guard: number) => void): void {
    const { tasks } = this;
    for (let next = 0; next < tasks.length;) {
      if (tasks.length - next > LONG_BACKLOG && tasks.last() === AS_GATE) {
        const guard = tasks.pop();
        perform(tasks.pop(), guard);
      } else {
        perform(tasks.items[next], tasks.items[next + 1]);
        next += 2;
      }
    }
    tasks.clear();
  }

  /** A literal that implies the formula. */
  implying(formula: FormulaRef): Lit {
    const literal = this.literals.get(formula);
    const kind = this.formulas.kindOf(formula);
    if (kind === 'atom' || !this.implied.add(formula)) {
      return literal;
    }
    if (this.style === 'plaisted-greenbaum' && !isLongXor(this.formulas, formula)) {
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

  equivalent(formula: FormulaRef): Lit {
    const denial = this.implying(not(formula));
    return this.style === 'tseitin' ? negate(denial) : this.implying(formula);
  }
}
