import type { Effort } from '../../base/effort.js';
import { IntLists } from '../../base/int-lists.js';
import { ListPool } from '../../base/list-pool.js';
import { atomOf } from '../../base/literal.js';
import { MAX_COLUMNS } from '../../base/truth-table.js';
import type { Work } from '../../base/work.js';
import { forEachIndex } from '../for-each-index.js';

/**
 * Groups each key clause, which comes first, with all the clauses whose atoms lie within its own.
 * Longer keys go first, and a clause within another is no key. Every clause is in some group, if
 * only by itself, and may be in several. No clause may be empty or have an atom twice.
 */
export function* groupClauses(
  clauses: IntLists,
  atomCount: number,
  effort: Effort,
): Work<IntLists> {
  const grouper = new Grouper(clauses, atomCount, effort);
  yield;
  for (let size = MAX_COLUMNS; size >= 2; size--) {
    yield* forEachIndex(clauses.count, effort, (key) => {
      if (clauses.end(key) - clauses.start(key) === size && !grouper.isGrouped[key]) {
        grouper.gather(key);
      }
    });
  }
  for (let clause = 0; clause < clauses.count; clause++) {
    if (!grouper.isGrouped[clause]) {
      grouper.groups.add([clause]);
    }
  }
  return grouper.groups;
}

class Grouper {
  readonly groups = new IntLists();
  readonly isGrouped: Uint8Array;
  /** Each short clause is listed once, under its rarest atom. */
  private readonly listed = new ListPool();
  /** By atom, the latest key that has it. */
  private readonly keys: Int32Array;

  constructor(
    private readonly clauses: IntLists,
    atomCount: number,
    private readonly effort: Effort,
  ) {
    this.isGrouped = new Uint8Array(clauses.count);
    this.keys = new Int32Array(atomCount).fill(-1);
    this.listed.grow(atomCount);
    const literals = clauses.entries.view();
    const counts = new Int32Array(atomCount);
    literals.forEach((literal) => counts[atomOf(literal)]++);
    for (let clause = 0; clause < clauses.count; clause++) {
      const start = clauses.start(clause);
      const end = clauses.end(clause);
      let rarest = atomOf(literals[start]);
      for (let index = start + 1; index < end; index++) {
        const atom = atomOf(literals[index]);
        rarest = counts[atom] < counts[rarest] ? atom : rarest;
      }
      if (end - start <= MAX_COLUMNS) {
        this.listed.push(rarest, clause);
      }
    }
    effort.spend(literals.length);
  }

  gather(key: number): void {
    const { listed, groups } = this;
    const literals = this.clauses.view(key);
    for (const literal of literals) {
      this.keys[atomOf(literal)] = key;
    }
    groups.entries.push(key);
    for (const literal of literals) {
      const atom = atomOf(literal);
      for (let index = listed.start(atom); index < listed.end(atom); index++) {
        const clause = listed.entries[index];
        if (this.liesWithin(clause, key)) {
          this.isGrouped[clause] = 1;
          if (clause !== key) {
            groups.entries.push(clause);
          }
        }
      }
      this.effort.spend(1 + listed.size(atom));
    }
    groups.close();
  }

  private liesWithin(clause: number, key: number): boolean {
    const clauses = this.clauses;
    for (let index = clauses.start(clause); index < clauses.end(clause); index++) {
      if (this.keys[atomOf(clauses.entries.items[index])] !== key) {
        return false;
      }
    }
    return true;
  }
}
