import type { Budget, StopReason } from '../base/budget.js';

/** What the check of a proof or a model found. */
export type Verdict =
  | { readonly status: 'verified'; readonly cost?: number }
  | { readonly status: 'rejected'; readonly reason: string }
  | { readonly status: 'unknown'; readonly reason: StopReason };

export const VERIFIED: Verdict = { status: 'verified' };

const MOST_WORDS_SHOWN = 20;

export function rejected(reason: string): Verdict {
  return { status: 'rejected', reason };
}

export function stopped(budget: Budget): Verdict {
  return { status: 'unknown', reason: budget.stopReason ?? 'interrupted' };
}

/** The words of a constraint, few enough for a reason. */
export function abridged(words: readonly (string | number)[]): string {
  const shown = words.slice(0, MOST_WORDS_SHOWN).join(' ');
  return words.length > MOST_WORDS_SHOWN ? `${shown} ...` : shown;
}
