import { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import type { Lit } from '../../base/literal.js';

export const AND = 0;
export const XOR = 1;
/** Its inputs are the condition, then and else. */
export const ITE = 2;
export const MAJORITY = 3;

/** Gates that a problem implies. A literal may be the output of several, and they may form cycles. */
export class Circuit {
  readonly kinds = new IntVector();
  /** By gate: its output, and then its inputs. */
  readonly wires = new IntLists();

  get count(): number {
    return this.kinds.length;
  }

  add(kind: number, output: Lit, inputs: ArrayLike<Lit>): void {
    this.kinds.push(kind);
    this.wires.entries.push(output);
    this.wires.add(inputs);
  }
}
