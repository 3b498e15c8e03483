import { ARRAY_TYPES, LENGTH_OFFSET, MAX_PAGES } from './image.js';
import { webAssembly } from './web-assembly.js';

export type TypedArray = Int8Array | Uint8Array | Int32Array | Float64Array;

const PAGE_BYTES = 1 << 16;
const SPARE_PAGES = 64;
const LINE_BYTES = 64;

/** The start of the memory holds the copies of objects, for the length of one call. */
export const SCRATCH_BYTES = 4 * PAGE_BYTES;

/** The field that holds an array. */
interface Owner {
  readonly object: Record<string, unknown>;
  readonly name: string;
}

/**
 * A WebAssembly memory, and the typed arrays that live in it. Nothing is freed until all is. The
 * memory is shared only because growth then detaches no buffer, so that every array stays valid.
 */
export class Heap {
  readonly memory = new (webAssembly().Memory)({ initial: 8, maximum: MAX_PAGES, shared: true });
  readonly ints = new Int32Array(this.memory.buffer, 0, SCRATCH_BYTES >> 2);
  readonly floats = new Float64Array(this.memory.buffer, 0, SCRATCH_BYTES >> 3);
  /** The size of all arrays, those that have been replaced included. */
  arrayBytes = 0;
  private end = SCRATCH_BYTES;
  private readonly arrays = new Map<number, TypedArray>();
  private readonly owners = new Map<TypedArray, Owner>();
  /**
   * The garbage collector does not count shared memory, and would let dead heaps pile up. It does
   * count these buffers of the same size, whose pages cost nothing since they are never written.
   */
  private readonly ballast: ArrayBuffer[] = [];

  arrayAt(address: number): TypedArray {
    return this.arrays.get(address)!;
  }

  /** Moves a field's array into the heap, unless it is there already. */
  adopt(object: Owner['object'], name: string): void {
    const array = object[name] as TypedArray;
    const owner = this.owners.get(array);
    if (owner?.object !== object || owner.name !== name) {
      this.giveTo(object, name, this.copy(array, array.length));
    }
  }

  giveTo(object: Owner['object'], name: string, array: TypedArray): void {
    object[name] = array;
    this.owners.set(array, { object, name });
  }

  /** Gives every owner a plain copy of its array. */
  evict(): void {
    for (const [array, { object, name }] of this.owners) {
      if (object[name] === array) {
        object[name] = array.slice();
      }
    }
    this.owners.clear();
    this.arrays.clear();
  }

  /** Evicts all arrays, and starts over. */
  vacate(): void {
    this.evict();
    new Int32Array(this.memory.buffer).fill(0, SCRATCH_BYTES / 4, Math.ceil(this.end / 4));
    this.end = SCRATCH_BYTES;
    this.arrayBytes = 0;
  }

  /** A zeroed array. The type is an index into ARRAY_TYPES. */
  allocate(type: number, length: number): TypedArray {
    const ArrayType = ARRAY_TYPES[type];
    const address = LINE_BYTES * Math.ceil((this.end - LENGTH_OFFSET) / LINE_BYTES);
    this.end = address + length * ArrayType.BYTES_PER_ELEMENT;
    const missing = this.end - this.memory.buffer.byteLength;
    if (missing > 0) {
      const pages = Math.ceil(missing / PAGE_BYTES) + SPARE_PAGES;
      this.memory.grow(pages);
      this.ballast.push(new ArrayBuffer(pages * PAGE_BYTES));
    }
    const { buffer } = this.memory;
    new Int32Array(buffer, address + LENGTH_OFFSET, 1)[0] = length;
    const array = new ArrayType(buffer, address, length);
    this.arrays.set(address, array);
    this.arrayBytes += array.byteLength;
    return array;
  }

  /** A copy in this heap of an array from anywhere, cut or padded to the length. */
  copy(array: TypedArray, length: number): TypedArray {
    const type = ARRAY_TYPES.findIndex((each) => array instanceof each);
    const copy = this.allocate(type, length);
    copy.set(length < array.length ? array.subarray(0, length) : array);
    return copy;
  }
}
