import { InputError } from '../../base/errors.js';

/** What one with a few literals takes of the heap at the peak of a solve, with a margin. */
export const HEAP_BYTES = { count: 1600, xor: 900, call: 300 };

const MEGABYTE = 2 ** 20;
/** Not worth asking about, since asking loads a module. */
const SURE_TO_FIT = 8 * MEGABYTE;
/** The part of the limit that V8 keeps for young objects, and that the program itself takes. */
const RESERVED = 64 * MEGABYTE;

let heapLimit: number | undefined;

/** Refuses constraints that would fill Node's heap, since Node would then abort the process. */
export function enforceHeapLimit(neededBytes: number): void {
  if (neededBytes <= SURE_TO_FIT) {
    return;
  }
  heapLimit ??= findHeapLimit();
  if (neededBytes > heapLimit - RESERVED) {
    const megabytes = Math.round(heapLimit / MEGABYTE);
    throw new InputError({
      message: `the input has more counts, sums, XORs or "a" lines than fit in Node's heap of ${megabytes} MB`,
      hint: `raise it, as with NODE_OPTIONS=--max-old-space-size=${2 * megabytes}`,
    });
  }
}

/** Browsers do not tell, and neither does Node before 20.16. */
function findHeapLimit(): number {
  const v8 = globalThis.process?.getBuiltinModule?.('v8');
  return v8?.getHeapStatistics().heap_size_limit ?? Infinity;
}
