/** The part of the WebAssembly API in use. TypeScript declares it only along with the DOM. */

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): void;
}

export type Exports = Record<string, (...given: number[]) => number>;

interface Api {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Exports };
  Memory: new (limits: { initial: number; maximum: number; shared: boolean }) => Memory;
}

export function webAssembly(): Api {
  return (globalThis as unknown as { WebAssembly: Api }).WebAssembly;
}
