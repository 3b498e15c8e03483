import { InternalError } from '../../base/errors.js';
import { SCRATCH_BYTES, type Heap, type TypedArray } from './heap.js';
import type { Field, Image, Shape, Slot, SlotKind } from './image.js';

type Fields = Record<string, unknown>;

/** Address 0 stands for `undefined`. */
const FIRST_ADDRESS = 8;

/**
 * The objects that one call can reach, as compiled code sees them. Their fields are copied in
 * before the call, and back after it. A typed array is copied only once: it then lives in the heap,
 * and its owner's field holds a view of it.
 */
export class Mirror {
  /** False if there were too many objects, or one of a class that was not compiled. */
  isComplete = true;
  arrayBytes = 0;
  private end = FIRST_ADDRESS;
  private readonly addresses = new Map<unknown, number>();
  private readonly objects = new Map<number, Fields>();
  private readonly words: (string | null)[];

  constructor(
    private readonly image: Image,
    private readonly heap: Heap,
  ) {
    this.words = [...image.words];
  }

  encode(slot: Slot, value: unknown): number {
    switch (slot.kind) {
      case 'int':
        if (((value as number) | 0) !== value) {
          throw new InternalError(
            `${value} is no 32-bit integer, as ${JSON.stringify(slot)} wants`,
          );
        }
        return value;
      case 'float':
      case 'boolean':
        return Number(value);
      case 'word':
        return this.encodeWord((value as string | undefined) ?? null);
      case 'object':
      case 'foreign':
        return value === undefined ? 0 : this.encodeObject(slot, value as Fields);
      case 'intList':
      case 'objectList':
        return this.encodeList(slot, value as unknown[]);
      default:
        this.arrayBytes += (value as TypedArray).byteLength;
        return (value as TypedArray).byteOffset;
    }
  }

  decode(kind: SlotKind, code: number): unknown {
    switch (kind) {
      case 'void':
      case 'int':
      case 'float':
        return code;
      case 'boolean':
        return code !== 0;
      case 'word':
        return this.words[code] ?? undefined;
      case 'object':
      case 'foreign':
        return this.objects.get(code);
      default:
        return this.heap.arrayAt(code);
    }
  }

  copyBack(): void {
    this.objects.forEach((object, address) => {
      const shape: Shape | undefined = this.image.shapes[this.heap.ints[address >> 2]];
      for (const field of shape?.fields ?? []) {
        if (field.isWritten) {
          this.copyOut(object, field, address + field.offset);
        }
      }
    });
  }

  private copyOut(object: Fields, { name, kind }: Field, address: number): void {
    const { heap } = this;
    const code = kind === 'float' ? heap.floats[address >> 3] : heap.ints[address >> 2];
    const value = this.decode(kind, code);
    if (ArrayBuffer.isView(value)) {
      heap.giveTo(object, name, value as TypedArray);
    } else {
      object[name] = value;
    }
  }

  private encodeWord(word: string | null): number {
    return this.words.includes(word) ? this.words.indexOf(word) : this.words.push(word) - 1;
  }

  /** A foreign object has no shape, and its address only identifies it. */
  private encodeObject({ kind, shapes: indices = [] }: Slot, object: Fields): number {
    const known = this.addresses.get(object);
    if (known !== undefined) {
      this.isComplete &&= kind === 'foreign' || indices.includes(this.heap.ints[known >> 2]);
      return known;
    }
    const { shapes } = this.image;
    const { constructor } = object;
    const index = indices.find((each) => (shapes[each].type ?? constructor) === constructor) ?? -1;
    const shape: Shape | undefined = shapes[index];
    this.isComplete &&= shape !== undefined || kind === 'foreign';
    const address = this.reserve(shape?.size ?? 4);
    if (this.isComplete) {
      this.addresses.set(object, address);
      this.objects.set(address, object);
      this.heap.ints[address >> 2] = index;
      shape?.fields.forEach((field) => this.copyIn(object, field, address + field.offset));
    }
    return address;
  }

  private copyIn(object: Fields, field: Field, address: number): void {
    const { heap } = this;
    if (ArrayBuffer.isView(object[field.name])) {
      heap.adopt(object, field.name);
    }
    const code = this.encode(field, object[field.name]);
    if (field.kind === 'float') {
      heap.floats[address >> 3] = code;
    } else {
      heap.ints[address >> 2] = code;
    }
  }

  private encodeList({ kind, shapes }: Slot, items: unknown[]): number {
    const { ints } = this.heap;
    const slot: Slot = { kind: kind === 'intList' ? 'int' : 'object', shapes };
    const first = (this.reserve(4 + 4 * items.length) >> 2) + 1;
    ints[first - 1] = items.length;
    for (let index = 0; index < items.length && this.isComplete; index++) {
      ints[first + index] = this.encode(slot, items[index]);
    }
    return first << 2;
  }

  private reserve(bytes: number): number {
    const address = this.end;
    this.end += 8 * Math.ceil(bytes / 8);
    this.isComplete &&= this.end <= SCRATCH_BYTES;
    return address;
  }
}
