import { InputError } from '../../base/errors.js';

/** What a short count or weighted sum takes of the heap during a search, with a margin. */
export const HEAP_BYTES_PER_COUNT = 1200;
/** The same for an XOR. The assumptions of an `a` line take less. */
export const HEAP_BYTES_PER_XOR = 300;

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
    throw new InputError({
      message: `the input has more counts, sums, XORs or "a" lines than fit in Node's heap of ${Math.round(heapLimit / MEGABYTE)} MB`,
      hint: `set NODE_OPTIONS=--max-old-space-size=MEGABYTES; allow ${HEAP_BYTES_PER_COUNT} MB for each million counts or sums, and ${HEAP_BYTES_PER_XOR} for each million others`,
    });
  }
}

/** Browsers do not tell, and neither does Node before 20.16. */
function findHeapLimit(): number {
  const v8 = globalThis.process?.getBuiltinModule?.('v8');
  return v8?.getHeapStatistics().heap_size_limit ?? Infinity;
}
