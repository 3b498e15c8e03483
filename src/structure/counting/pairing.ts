import { IntVector } from '../../base/int-vector.js';
import { KeyedLists } from '../../base/keyed-lists.js';
import { negate, type Lit } from '../../base/literal.js';
import { scramble } from '../../base/random.js';
import type { Premises } from './premises.js';

/** The rank that a premise gains as half of an exactly-k constraint. */
const TWIN_BONUS = 3;
const MAX_RANK = 1 << 12;
const DROPPED = -1;

/**
 * Pairs each occurrence of a literal with one of its complement, as far as there are any. Just one
 * of a pair is true, so it serves one of its two premises. Gives the premises of each pair in turn.
 *
 * Any pairing is sound, and the choice decides what can be refuted. Large and tight premises go
 * first. Twins, which are the two halves of one exactly-k constraint, never contradict each other,
 * so a pigeon's clause is paired with the holes' groups, and a square's with its neighbors'.
 */
export function pairOccurrences(premises: Premises): IntVector {
  const signatures = signaturesOf(premises);
  const holders = listHolders(premises, byFallingRank(premises, signatures));
  dropUnopposed(premises, holders);
  const pairs = new IntVector();
  for (let literal = 0; literal < holders.keyCount; literal += 2) {
    if (holders.size(literal) > 0 && holders.size(negate(literal)) > 0) {
      pairUp(holders, literal, signatures, pairs);
    }
  }
  return pairs;
}

/** A hash of each premise's literals that changes just its sign when they are all complemented. */
function signaturesOf({ literals, count }: Premises): Int32Array {
  const signatures = new Int32Array(count);
  const items = literals.entries.items;
  for (let premise = 0; premise < count; premise++) {
    for (let index = literals.start(premise); index < literals.end(premise); index++) {
      signatures[premise] += scramble(items[index]) - scramble(negate(items[index]));
    }
  }
  return signatures;
}

function byFallingRank(premises: Premises, signatures: Int32Array): Int32Array {
  const known = new Set(signatures);
  const places = signatures.map((signature, premise) => {
    const bonus = known.has(-signature) ? TWIN_BONUS : 0;
    const rank = 2 * (premises.size(premise) + premises.bounds.items[premise]) + bonus;
    return Math.max(0, MAX_RANK - rank);
  });
  const byPlace = new KeyedLists(MAX_RANK + 1);
  places.forEach((place) => byPlace.announce(place));
  byPlace.layOut();
  places.forEach((place, premise) => byPlace.add(place, premise));
  return byPlace.items;
}

/** By literal: the premises that hold it, in the given order. */
function listHolders({ literals, view }: Premises, order: Int32Array): KeyedLists {
  const holders = new KeyedLists(view.literalCount);
  const { items, length } = literals.entries;
  for (let index = 0; index < length; index++) {
    holders.announce(items[index]);
  }
  holders.layOut();
  for (let place = 0; place < order.length; place++) {
    const premise = order[place];
    for (let index = literals.start(premise); index < literals.end(premise); index++) {
      holders.add(items[index], premise);
    }
  }
  return holders;
}

/** A premise that pure literals satisfy is in no refutation, and would only take others' partners. */
function dropUnopposed({ literals, bounds }: Premises, holders: KeyedLists): void {
  const missing = bounds.view().slice();
  const liveCounts = new Int32Array(holders.keyCount);
  const pure = new IntVector();
  for (let literal = 0; literal < holders.keyCount; literal++) {
    liveCounts[literal] = holders.size(literal);
    if (liveCounts[literal] > 0 && holders.size(negate(literal)) === 0) {
      pure.push(literal);
    }
  }
  while (pure.length > 0) {
    const literal = pure.pop();
    for (let at = holders.start(literal); at < holders.end(literal); at++) {
      const premise = holders.items[at];
      if (--missing[premise] !== 0) {
        continue;
      }
      for (let index = literals.start(premise); index < literals.end(premise); index++) {
        const released = literals.entries.items[index];
        if (--liveCounts[released] === 0) {
          pure.push(negate(released));
        }
      }
    }
  }
  const { items } = holders;
  for (let at = 0; at < items.length; at++) {
    if (missing[items[at]] <= 0) {
      items[at] = DROPPED;
    }
  }
}

/** Pairs the holders of the literal with those of its complement, in order. */
function pairUp(holders: KeyedLists, literal: Lit, signatures: Int32Array, pairs: IntVector): void {
  const { items } = holders;
  const end = holders.end(negate(literal));
  let next = holders.start(negate(literal));
  for (let at = holders.start(literal); at < holders.end(literal); at++) {
    const premise = items[at];
    next = skipDropped(items, next, end);
    if (premise === DROPPED || next === end) {
      continue;
    }
    if (signatures[items[next]] === -signatures[premise]) {
      const twin = items[next];
      const second = skipDropped(items, next + 1, end);
      const isNeededLater = skipDropped(items, at + 1, holders.end(literal)) < holders.end(literal);
      if (second < end) {
        items[next] = items[second];
        items[second] = twin;
      } else if (isNeededLater) {
        continue;
      }
    }
    pairs.push(premise);
    pairs.push(items[next++]);
  }
}

function skipDropped(items: Int32Array, start: number, end: number): number {
  let at = start;
  while (at < end && items[at] === DROPPED) {
    at++;
  }
  return at;
}
