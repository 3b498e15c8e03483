import { InputError } from '../../base/errors.js';
import type { IntLists } from '../../base/int-lists.js';
import { MAX_CLAUSES, MAX_LITERALS } from '../../base/limits.js';

export function enforceClauseLimits(...stores: IntLists[]): void {
  const clauses = stores.reduce((count, lists) => count + lists.count, 0);
  const literals = stores.reduce((count, lists) => count + lists.entries.length, 0);
  if (literals > MAX_LITERALS || clauses > MAX_CLAUSES) {
    throw new InputError({
      message: `the input is past the limit of ${MAX_CLAUSES} clauses or ${MAX_LITERALS} literals`,
    });
  }
}
