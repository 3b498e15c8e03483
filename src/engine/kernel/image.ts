/** What the build's compiler and the engine agree on. */

/** How compiled code holds a value. A word is a string, and a list a plain array that it reads. */
export type SlotKind =
  | 'void'
  | 'int'
  | 'float'
  | 'boolean'
  | 'word'
  | 'object'
  | 'foreign'
  | 'intList'
  | 'objectList'
  | 'Int8Array'
  | 'Uint8Array'
  | 'Int32Array'
  | 'Float64Array';

export const ARRAY_TYPES = [Int8Array, Uint8Array, Int32Array, Float64Array] as const;

/** An array's address is that of its first element, and its length stands just before. */
export const LENGTH_OFFSET = -4;

/** Two gibibytes, so that every address is a positive 32-bit integer. */
export const MAX_PAGES = 1 << 15;

export interface Slot {
  readonly kind: SlotKind;
  /** The indices of the shapes that an object here may have. */
  readonly shapes?: readonly number[];
}

export interface Field extends Slot {
  readonly name: string;
  readonly offset: number;
  readonly isWritten: boolean;
}

/** An object in memory: the index of its shape, and then the fields that compiled code uses. */
export interface Shape {
  /** Its class, if it has relatives. */
  readonly type?: unknown;
  readonly size: number;
  readonly fields: readonly Field[];
}

export interface Entry {
  readonly name: string;
  /** The receiver first. */
  readonly parameters: readonly Slot[];
  readonly result: SlotKind;
}

/** A method that compiled code calls on an object that stays in JavaScript. */
export interface ForeignMethod {
  readonly name: string;
  readonly parameters: readonly SlotKind[];
}

export interface Image {
  /** The WebAssembly module, in base 64. */
  readonly code: string;
  readonly entries: readonly Entry[];
  readonly shapes: readonly Shape[];
  readonly words: readonly (string | null)[];
  readonly foreignMethods: readonly ForeignMethod[];
}
