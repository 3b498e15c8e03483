import type { IntLists } from '../base/int-lists.js';
import { IntVector } from '../base/int-vector.js';
import { listOccurrencesInSlices, type KeyedLists } from '../base/keyed-lists.js';
import { negate, NO_LITERAL, type Lit } from '../base/literal.js';
import { inSlices, type Work } from '../base/work.js';

export const TRUE = 1;
export const FALSE = -1;
export const OPEN = 0;

/** What `soleLiteral` gives for a clause that has more than one. */
export const SEVERAL: Lit = -2;

const STEPS_PER_PAUSE = 20_000;

/** Gives each literal the value that unit propagation makes of it. It passes over conflicts. */
export function* propagateUnits(clauses: IntLists, values: Int8Array): Work<void> {
  const queue = new IntVector();
  const assign = (literal: Lit): void => {
    if (literal !== NO_LITERAL && literal !== SEVERAL && values[literal] === OPEN) {
      values[literal] = TRUE;
      values[negate(literal)] = FALSE;
      queue.push(literal);
    }
  };
  yield* inSlices(clauses.count, STEPS_PER_PAUSE, (from, to) => {
    for (let clause = from; clause < to; clause++) {
      assign(soleLiteral(clauses, clause, values));
    }
  });
  if (queue.length === 0) {
    return;
  }
  const occurrences = yield* listOccurrencesInSlices(clauses, values.length);
  const falseCounts = new Int32Array(clauses.count);
  const repeats = countRepeats(occurrences, clauses.count);
  const visit = (falsified: Lit): void => {
    for (let at = occurrences.start(falsified); at < occurrences.end(falsified); at++) {
      const clause = occurrences.items[at];
      const size = clauses.end(clause) - clauses.start(clause);
      if (++falseCounts[clause] >= size - 1 - repeats[clause]) {
        assign(soleLiteral(clauses, clause, values));
      }
    }
  };
  for (let steps = 0; queue.length > 0; steps++) {
    if (steps % STEPS_PER_PAUSE === 0) {
      yield;
    }
    visit(negate(queue.pop()));
  }
}

/** The clause's one literal that is not false, however often it is written; else `NO_LITERAL` or `SEVERAL`. */
export function soleLiteral(clauses: IntLists, clause: number, values: Int8Array): Lit {
  const literals = clauses.entries.items;
  let sole = NO_LITERAL;
  for (let index = clauses.start(clause); index < clauses.end(clause); index++) {
    const literal = literals[index];
    if (values[literal] !== FALSE && literal !== sole) {
      if (sole !== NO_LITERAL) {
        return SEVERAL;
      }
      sole = literal;
    }
  }
  return sole;
}

function countRepeats(occurrences: KeyedLists, clauseCount: number): Int32Array {
  const repeats = new Int32Array(clauseCount);
  const items = occurrences.items;
  for (let literal = 0; literal < occurrences.keyCount; literal++) {
    for (let at = occurrences.start(literal) + 1; at < occurrences.end(literal); at++) {
      if (items[at] === items[at - 1]) {
        repeats[items[at]]++;
      }
    }
  }
  return repeats;
}
