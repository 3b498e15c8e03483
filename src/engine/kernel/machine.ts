import { loadImage } from './compiled.js';
import { Heap } from './heap.js';
import type { ForeignMethod, Image } from './image.js';
import { Mirror } from './mirror.js';
import { webAssembly, type Exports } from './web-assembly.js';

/** A heap may hold this many times the bytes that one call has needed. */
const TOLERATED_GROWTH = 4;
/** These two leave a call ample room to grow its arrays, within the memory's two gibibytes. */
const MOST_BYTES_IN_USE = 256 << 20;
const MOST_TOLERATED_BYTES = 512 << 20;

export const NOT_RUN = Symbol('not run');

let loaded: { readonly image: Image; readonly module: object } | undefined;

/** An instance of the compiled code, with a heap of its own. */
export class Machine {
  private readonly heap = new Heap();
  private readonly exports: Exports;
  private mirror: Mirror;
  private mostBytesInUse = 0;

  private constructor(
    private readonly image: Image,
    module: object,
  ) {
    const { heap } = this;
    const host: Record<string, unknown> = {
      memory: heap.memory,
      allocate: (type: number, length: number) => heap.allocate(type, length).byteOffset,
      resize: (at: number, length: number) => heap.copy(heap.arrayAt(at), length).byteOffset,
    };
    for (const method of image.foreignMethods) {
      host[method.name] = (receiver: number, ...given: number[]) =>
        this.callForeign(method, receiver, given);
    }
    this.mirror = new Mirror(image, heap);
    this.exports = new (webAssembly().Instance)(module, { host }).exports;
  }

  /** Gives nothing where WebAssembly is missing, forbidden, or short of address space. */
  static create(): Machine | undefined {
    try {
      loaded ??= load();
      return loaded && new Machine(loaded.image, loaded.module);
    } catch {
      return undefined;
    }
  }

  /** The first value is the receiver. Gives NOT_RUN if compiled code cannot take the objects. */
  call(name: string, values: readonly unknown[]): unknown {
    const { parameters, result } = this.image.entries.find((entry) => entry.name === name)!;
    const tolerated = Math.min(TOLERATED_GROWTH * this.mostBytesInUse, MOST_TOLERATED_BYTES);
    if (this.heap.arrayBytes > tolerated) {
      this.heap.vacate();
    }
    const mirror = new Mirror(this.image, this.heap);
    const codes = parameters.map((slot, index) => mirror.encode(slot, values[index]));
    if (!mirror.isComplete || mirror.arrayBytes > MOST_BYTES_IN_USE) {
      return NOT_RUN;
    }
    this.mirror = mirror;
    const before = this.heap.arrayBytes;
    const code = this.exports[name](...codes);
    const bytesInUse = mirror.arrayBytes + this.heap.arrayBytes - before;
    this.mostBytesInUse = Math.max(this.mostBytesInUse, bytesInUse);
    mirror.copyBack();
    return mirror.decode(result, code);
  }

  /** Gives all arrays back to JavaScript, so that the memory can go. */
  retire(): void {
    this.heap.evict();
  }

  private callForeign(method: ForeignMethod, receiver: number, given: number[]): void {
    const { mirror } = this;
    const object = mirror.decode('foreign', receiver) as Record<
      string,
      (...all: unknown[]) => void
    >;
    object[method.name](...method.parameters.map((kind, at) => mirror.decode(kind, given[at])));
  }
}

function load(): typeof loaded {
  const image = loadImage?.();
  if (image === undefined) {
    return undefined;
  }
  return { image, module: new (webAssembly().Module)(fromBase64(image.code)) };
}

/** Node's `atob` is slow, and browsers have no `Buffer`. */
function fromBase64(code: string): Uint8Array {
  const fast = globalThis.Buffer?.from(code, 'base64');
  return fast ?? Uint8Array.from(atob(code), (character) => character.charCodeAt(0));
}
