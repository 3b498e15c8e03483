import type { Budget } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import type { Lowering } from '../../encode/lower.js';
import { isNegated, nodeOf, type FormulaRef, type Formulas } from '../../problem/formulas.js';

/** How many formulas and operands to lower between two pauses. */
const BATCH_SIZE = 3000;

/** Lowers required formulas in batches. If the budget stops, the next call goes on from there. */
export class PacedLowering {
  private waiting: FormulaRef[] = [];
  private next = 0;

  constructor(
    private readonly formulas: Formulas,
    private readonly lowering: Lowering,
  ) {}

  get isDone(): boolean {
    return this.waiting.length === 0;
  }

  require(formula: FormulaRef): void {
    this.waiting.push(formula);
  }

  *run(budget: Budget): Work<void> {
    while (!this.isDone && !budget.stopped) {
      this.lowering.requireAll(this.takeBatch());
      yield;
    }
  }

  private takeBatch(): FormulaRef[] {
    const { formulas, waiting } = this;
    const batch: FormulaRef[] = [];
    for (let size = 0; size < BATCH_SIZE && this.next < waiting.length;) {
      const formula = waiting[this.next++];
      const node = nodeOf(formula);
      const width = formulas.operands.end(node) - formulas.operands.start(node);
      if (width > BATCH_SIZE && !isNegated(formula) && formulas.dataOf(node).kind === 'and') {
        formulas.operands.view(node).forEach((conjunct) => waiting.push(conjunct));
      } else {
        batch.push(formula);
        size += 1 + width;
      }
    }
    if (this.next === waiting.length) {
      this.waiting = [];
      this.next = 0;
    }
    return batch;
  }
}
