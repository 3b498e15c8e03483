type NumberArray = Int8Array | Uint8Array | Int32Array | Uint32Array | Float64Array;

/** A copy of the array with a new length. Added slots hold `fill`. */
export function resized<T extends NumberArray>(array: T, length: number, fill = 0): T {
  const ArrayOfSameKind = array.constructor as new (length: number) => T;
  const copy = new ArrayOfSameKind(length);
  copy.set(length < array.length ? array.subarray(0, length) : array);
  // Zero pages that are never written cost no memory.
  if (fill !== 0) {
    copy.fill(fill, array.length);
  }
  return copy;
}

/** A capacity of at least `needed`, large enough that repeated growth costs linear time. */
export function grownCapacity(current: number, needed: number): number {
  return Math.max(needed, Math.floor(current * 1.5) + 8);
}

/** Where the item first stands; it must be there. Unlike `indexOf`, this can be compiled. */
export function placeOf(items: Int32Array, item: number): number {
  let place = 0;
  while (items[place] !== item) {
    place++;
  }
  return place;
}
