/**
 * Receives the steps of a DRAT proof. Each clause is `literals[start..end)`.
 * @foreign
 */
export interface ProofLog {
  add(literals: Int32Array, start: number, end: number): void;
  delete(literals: Int32Array, start: number, end: number): void;
}
