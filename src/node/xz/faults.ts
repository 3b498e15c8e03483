import { InputError } from '../../base/errors.js';
import { cutShort, damaged } from '../damage.js';

/** The library's codes for a check, a dictionary size or a filter that it lacks. */
const UNSUPPORTED_CODES = [2, 3, 4, 6];
export const DAMAGED_CODE = 7;
export const CUT_SHORT_CODE = 8;

/** An error as the library words it. Only the message survives the way out of a worker. */
export function xzFault(code: number): Error {
  return new Error(`unpacking failed with error code ${code}`);
}

/** Puts a fault of the data in plain words. Other errors stay as they are. */
export function explained(error: unknown): unknown {
  const code = error instanceof Error ? /error code (\d+)$/.exec(error.message)?.[1] : undefined;
  if (code === undefined) {
    return error;
  }
  if (UNSUPPORTED_CODES.includes(Number(code))) {
    return new InputError({
      message: 'the xz data is damaged, or was packed with settings that are not supported',
      hint: 'unpack it first, or pipe it in from "xz -dc"',
    });
  }
  return Number(code) === CUT_SHORT_CODE ? cutShort('xz') : damaged('xz');
}
