import type { Lit } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';

/** The engine's side of a DRAT proof. Without a log, every step does nothing. */
export class Proof {
  private readonly short = new Int32Array(2);

  constructor(private log: ProofLog | undefined) {}

  get enabled(): boolean {
    return this.log !== undefined;
  }

  add(literals: Int32Array, start: number, end: number): void {
    this.log?.add(literals, start, end);
  }

  delete(literals: Int32Array, start: number, end: number): void {
    this.log?.delete(literals, start, end);
  }

  /** Ends the proof: nothing after it is logged. */
  addEmpty(): void {
    this.add(this.short, 0, 0);
    this.log = undefined;
  }

  addUnit(literal: Lit): void {
    this.short[0] = literal;
    this.add(this.short, 0, 1);
  }

  deleteBinary(first: Lit, second: Lit): void {
    this.short[0] = first;
    this.short[1] = second;
    this.delete(this.short, 0, 2);
  }
}
