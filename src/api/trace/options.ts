import { CHOICES, DEFAULT_STRATEGY, withDefaults, type Strategy } from '../../trace/choices.js';
import { checkBoolean, checkChoice, show } from '../checks.js';
import type { Formula } from '../formulas/formula.js';
import { checkSolveOptions, type SolveOptions } from '../options.js';

/** Settings for one call of `trace`. Its time limit counts from that call. */
export interface TraceOptions extends SolveOptions, Partial<Strategy> {
  /** The first decisions: formulas, or literals as text, such as `wa=red`, `!rain` or `-3`. */
  readonly decide?: Iterable<Formula | string>;
  /**
   * Literals that are decided, whenever they are open, before the branching rule is asked. The name
   * of a variable stands for each of its values. In `resolution` mode, the order of elimination.
   */
  readonly order?: Iterable<Formula | string>;
}

/** @internal */
export function strategyOf(options: TraceOptions): Strategy {
  checkSolveOptions(options, [...Object.keys(DEFAULT_STRATEGY), 'decide', 'order']);
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined) {
      checkChoice(value, name, choices);
    }
  }
  const { pure = false, restart = 0 } = options;
  checkBoolean(pure, 'pure');
  if (!Number.isInteger(restart) || restart < 0) {
    throw new RangeError(`restart must be a whole number, not ${show(restart)}`);
  }
  return withDefaults(options);
}
