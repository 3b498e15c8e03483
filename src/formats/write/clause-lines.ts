import type { IntLists } from '../../base/int-lists.js';
import { atomOf, type Lit } from '../../base/literal.js';
import { DIGIT_ZERO, LINE_FEED, MINUS, SPACE } from '../bytes/ascii.js';
import type { ByteSink } from '../bytes/byte-writer.js';

const CHUNK_LENGTH = 64 * 1024;

/** Digits go four at a time, as one 32-bit word. Two such groups number every atom. */
const GROUP_LENGTH = 4;
const GROUP_COUNT = 10 ** GROUP_LENGTH;
const ALL_ZEROS = DIGIT_ZERO * 0x01010101;

/** A sign, the digits and a space may start just before the chunk ends. */
const OVERHANG = 2 * GROUP_LENGTH + 2;

/** Writes each clause as a line of DIMACS. Millions of them would take a `ByteWriter` too long. */
export function writeClauseLines(clauses: IntLists, sink: ByteSink): void {
  const bytes = new Uint8Array(CHUNK_LENGTH + OVERHANG);
  const view = new DataView(bytes.buffer);
  const groups = digitGroups();
  const literals = clauses.entries.items;
  let length = 0;
  for (let clause = 0, index = 0; clause < clauses.count;) {
    if (index < clauses.end(clause)) {
      length = putLiteral(view, length, literals[index++], groups);
    } else {
      bytes[length++] = DIGIT_ZERO;
      bytes[length++] = LINE_FEED;
      clause++;
    }
    if (length >= CHUNK_LENGTH) {
      sink(bytes.subarray(0, length));
      length = 0;
    }
  }
  if (length > 0) {
    sink(bytes.subarray(0, length));
  }
}

/** Puts the literal and a space, and gives their end. Signs are too erratic to branch on. */
function putLiteral(view: DataView, start: number, literal: Lit, groups: Int32Array): number {
  view.setUint8(start, MINUS);
  let end = start + (literal & 1);
  const number = atomOf(literal) + 1;
  if (number < GROUP_COUNT) {
    end = putLeadingGroup(view, end, number, groups);
  } else {
    end = putLeadingGroup(view, end, (number / GROUP_COUNT) | 0, groups);
    view.setInt32(end, groups[number % GROUP_COUNT]);
    end += GROUP_LENGTH;
  }
  view.setUint8(end, SPACE);
  return end + 1;
}

/** Leaves out the leading zeros. The bytes past the end that it gives are spoiled. */
function putLeadingGroup(view: DataView, start: number, group: number, groups: Int32Array): number {
  const digits = groups[group];
  const zeros = Math.clz32(digits ^ ALL_ZEROS) >> 3;
  view.setInt32(start, digits << (8 * zeros));
  return start + GROUP_LENGTH - zeros;
}

/** For each group, its digits in ASCII, the first in the highest byte. */
function digitGroups(): Int32Array {
  const groups = new Int32Array(GROUP_COUNT);
  groups[0] = ALL_ZEROS;
  for (let group = 1; group < GROUP_COUNT; group++) {
    groups[group] = (groups[(group / 10) | 0] << 8) | (DIGIT_ZERO + (group % 10));
  }
  return groups;
}
