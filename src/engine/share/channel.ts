import type { IntVector } from '../../base/int-vector.js';

/** No longer clause is ever shared. */
export const MAX_SHARED_SIZE = 60;
/** A record is a clause's size, its glue, and then its literals. */
export const RECORD_HEADER = 2;

/**
 * One engine's line to the others that work on the same problem. It may lose records, but must
 * never alter one.
 * @foreign
 */
export interface Channel {
  send(literals: Int32Array, start: number, size: number, glue: number): void;
  /** Appends the records that the others have sent since the last call. */
  receive(records: IntVector): void;
}
