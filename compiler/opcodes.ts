/** The parts of WebAssembly's binary format that the compiler emits. */

export const I32 = 0x7f;
export const F64 = 0x7c;
export const NO_RESULT = 0x40;

export const OP = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  call: 0x10,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  copyMemory: [0xfc, 0x0a, 0x00, 0x00],
  fillMemory: [0xfc, 0x0b, 0x00],
} as const;

export const INT = {
  load: 0x28,
  loadSignedByte: 0x2c,
  loadByte: 0x2d,
  store: 0x36,
  storeByte: 0x3a,
  constant: 0x41,
  isZero: 0x45,
  equal: 0x46,
  notEqual: 0x47,
  less: 0x48,
  greater: 0x4a,
  atMost: 0x4c,
  atLeast: 0x4e,
  leadingZeros: 0x67,
  add: 0x6a,
  subtract: 0x6b,
  multiply: 0x6c,
  remainder: 0x6f,
  and: 0x71,
  or: 0x72,
  xor: 0x73,
  shiftLeft: 0x74,
  shiftRight: 0x75,
  shiftRightUnsigned: 0x76,
  /** Traps on a number that does not fit. */
  fromFloat: 0xaa,
  /** Keeps the low 32 bits, by way of a 64-bit integer. */
  lowBitsOfFloat: [0xb0, 0xa7],
} as const;

export const FLOAT = {
  load: 0x2b,
  store: 0x39,
  constant: 0x44,
  equal: 0x61,
  notEqual: 0x62,
  less: 0x63,
  greater: 0x64,
  atMost: 0x65,
  atLeast: 0x66,
  negate: 0x9a,
  ceil: 0x9b,
  floor: 0x9c,
  sqrt: 0x9f,
  add: 0xa0,
  subtract: 0xa1,
  multiply: 0xa2,
  divide: 0xa3,
  min: 0xa4,
  max: 0xa5,
  fromInt: 0xb7,
  fromUnsigned: 0xb8,
} as const;
