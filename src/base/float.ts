/**
 * A number that may have a fraction, or pass 32 bits. In code that is compiled to WebAssembly, any
 * other `number` is a 32-bit integer.
 */
export type Float = number;
