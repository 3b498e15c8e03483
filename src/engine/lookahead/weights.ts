import type { Effort } from '../../base/effort.js';
import { IntLists } from '../../base/int-lists.js';
import { negate } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { State } from '../state/state.js';
import { TRUE, UNASSIGNED } from '../state/trail.js';

const ROUNDS = 3;
/** A clause counts this much less for each further literal that it has left. */
const DECAY = 0.3;
/** Longer clauses would add next to nothing. */
const MAX_OPEN_LITERALS = 8;
/** What any assignment is worth, since native constraints are not weighed. The mean weight is 1. */
const LEAST_WEIGHT = 0.1;

/**
 * By literal, how much making it true tightens the problem under the trail. A literal weighs more
 * the more clauses it shortens, and the more the literals left in them weigh (Mijnders et al. 2010).
 */
export function* weighLiterals(state: State, effort: Effort): Work<Float64Array> {
  const clauses = yield* openClauses(state, effort);
  const literals = clauses.entries.items;
  let weights = new Float64Array(2 * state.atomCount).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    const next = new Float64Array(weights.length);
    for (let clause = 0; clause < clauses.count; clause++) {
      const start = clauses.start(clause);
      const end = clauses.end(clause);
      let product = 1;
      for (let index = start; index < end; index++) {
        product *= DECAY * weights[literals[index]];
      }
      for (let index = start; index < end; index++) {
        next[negate(literals[index])] += product / weights[literals[index]];
      }
    }
    weights = normalized(next, 2 * (state.atomCount - state.trail.size));
    effort.spend(clauses.count + state.atomCount);
    if (effort.takePause()) {
      yield;
    }
  }
  return weights;
}

/** What is left of the short clauses that the trail does not satisfy. */
function* openClauses(state: State, effort: Effort): Work<IntLists> {
  const { arena, binaries } = state.clauses;
  const values = state.trail.values;
  const open = new IntLists();
  const entries = open.entries;
  for (let literal = 0; literal < 2 * state.atomCount; literal++) {
    if (values[literal] !== UNASSIGNED) {
      continue;
    }
    for (let index = binaries.start(literal); index < binaries.end(literal); index++) {
      const other = binaries.entries[index];
      if (other > literal && values[other] === UNASSIGNED) {
        entries.push(literal);
        entries.push(other);
        open.close();
      }
    }
  }
  for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
    const start = entries.length;
    const end = clause + arena.size(clause);
    let counts = !arena.isGarbage(clause);
    for (let slot = clause; counts && slot < end; slot++) {
      const literal = arena.memory[slot];
      if (values[literal] === UNASSIGNED) {
        entries.push(literal);
      }
      counts = values[literal] !== TRUE && entries.length - start <= MAX_OPEN_LITERALS;
    }
    if (counts) {
      open.close();
    } else {
      entries.length = start;
    }
    effort.spend(1);
    if (effort.takePause()) {
      yield;
    }
  }
  return open;
}

function normalized(weights: Float64Array<ArrayBuffer>, openLiterals: number): typeof weights {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const scale = total > 0 ? openLiterals / total : 0;
  return weights.map((weight) => LEAST_WEIGHT + weight * scale);
}
