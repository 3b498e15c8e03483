import type { TokenType } from 'chevrotain';
import { Op, type Program } from '../program.js';
import { Token } from './tokens.js';

/** From loosest to tightest. */
const enum Precedence {
  Iff,
  Implication,
  Or,
  Xor,
  And,
  Not,
  Comparison,
  Range,
  Sum,
  Product,
  Sign,
}

export interface Operator {
  readonly op: Op;
  readonly precedence: Precedence;
  /** Whether a run of this operator is one instruction with many operands. */
  readonly chains: boolean;
  /** Passes over the right operand when a constant on the left settles the result. */
  readonly skip: Op | undefined;
}

function operator(op: Op, precedence: Precedence, traits: Partial<Operator> = {}): Operator {
  return { op, precedence, chains: traits.chains ?? false, skip: traits.skip };
}

const IFF = operator(Op.Iff, Precedence.Iff);
const IMPLIES = operator(Op.Implies, Precedence.Implication, {
  chains: true,
  skip: Op.SkipIfFalse,
});
const OR = operator(Op.Or, Precedence.Or, { chains: true, skip: Op.SkipIfTrue });
const XOR = operator(Op.Xor, Precedence.Xor, { chains: true });
const AND = operator(Op.And, Precedence.And, { chains: true, skip: Op.SkipIfFalse });
export const NOT = operator(Op.Not, Precedence.Not);
export const NEGATE = operator(Op.Negate, Precedence.Sign);

export const INFIX_OPERATORS = new Map<TokenType, Operator>([
  [Token.Iff, IFF],
  [Token.IffWord, IFF],
  [Token.Implies, IMPLIES],
  [Token.ImpliesWord, IMPLIES],
  [Token.ImpliedBy, operator(Op.ImpliedBy, Precedence.Implication, { skip: Op.SkipIfTrue })],
  [Token.Or, OR],
  [Token.OrWord, OR],
  [Token.Xor, XOR],
  [Token.XorWord, XOR],
  [Token.And, AND],
  [Token.AndWord, AND],
  [Token.Equal, operator(Op.Equal, Precedence.Comparison)],
  [Token.NotEqual, operator(Op.NotEqual, Precedence.Comparison)],
  [Token.Less, operator(Op.Less, Precedence.Comparison)],
  [Token.AtMost, operator(Op.AtMost, Precedence.Comparison)],
  [Token.Greater, operator(Op.Greater, Precedence.Comparison)],
  [Token.AtLeast, operator(Op.AtLeast, Precedence.Comparison)],
  [Token.In, operator(Op.In, Precedence.Comparison)],
  [Token.NotIn, operator(Op.NotIn, Precedence.Comparison)],
  [Token.Range, operator(Op.Range, Precedence.Range)],
  [Token.Plus, operator(Op.Add, Precedence.Sum)],
  [Token.Minus, operator(Op.Subtract, Precedence.Sum)],
  [Token.Times, operator(Op.Multiply, Precedence.Product)],
  [Token.Divide, operator(Op.Divide, Precedence.Product)],
  [Token.Mod, operator(Op.Modulo, Precedence.Product)],
]);

const NO_SKIP = -1;

interface Pending {
  readonly operator: Operator;
  readonly offset: number;
  operands: number;
  skipAddress: number;
}

/**
 * The operators that still wait for their right operands, as in Dijkstra's shunting yard. Those
 * below `floor` belong to enclosing brackets.
 */
export class OperatorStack {
  floor = 0;
  private readonly pending: Pending[] = [];

  constructor(private readonly program: Program) {}

  get height(): number {
    return this.pending.length;
  }

  clear(): void {
    this.pending.length = 0;
    this.floor = 0;
  }

  prefix(operator: Operator, offset: number): void {
    if (operator === NOT) {
      this.admitFormula(offset, 'a negation');
    }
    this.pending.push({ operator, offset, operands: 1, skipAddress: NO_SKIP });
  }

  /** `2 * !a + b >= 1` would negate the whole comparison, which nobody means. */
  admitFormula(offset: number, what: string): void {
    if ((this.top()?.operator.precedence ?? Precedence.Iff) > Precedence.Comparison) {
      this.program.source.fail(offset, `${what} inside arithmetic`, 'put it in parentheses');
    }
  }

  infix(operator: Operator, offset: number): void {
    let top = this.top();
    while (top && top.operator.precedence > operator.precedence) {
      this.emitTop();
      top = this.top();
    }
    if (top?.operator === operator && operator.chains) {
      this.landSkip(top);
      top.operands++;
      top.skipAddress = this.emitSkip(operator, offset);
      return;
    }
    if (top?.operator.precedence === operator.precedence) {
      this.checkGrouping(top.operator, operator, offset);
      this.emitTop();
    }
    const skipAddress = this.emitSkip(operator, offset);
    this.pending.push({ operator, offset, operands: 2, skipAddress });
  }

  /** Ends the expression. */
  flush(): void {
    while (this.pending.length > this.floor) {
      this.emitTop();
    }
  }

  private top(): Pending | undefined {
    return this.pending.length > this.floor ? this.pending[this.pending.length - 1] : undefined;
  }

  private checkGrouping(left: Operator, right: Operator, offset: number): void {
    const source = this.program.source;
    if (right.precedence === Precedence.Comparison) {
      source.fail(offset, 'comparisons do not chain', "join them with '&', as in a < b & b < c");
    } else if (right.precedence === Precedence.Range) {
      source.fail(offset, 'a range has just two ends');
    } else if (right.precedence === Precedence.Implication && left !== right) {
      source.fail(offset, "'->' and '<-' together can be read in two ways", 'add parentheses');
    }
  }

  private emitSkip(operator: Operator, offset: number): number {
    return operator.skip === undefined ? NO_SKIP : this.program.emit(operator.skip, offset);
  }

  private landSkip({ skipAddress }: Pending): void {
    if (skipAddress !== NO_SKIP) {
      this.program.land(skipAddress);
    }
  }

  private emitTop(): void {
    const top = this.pending.pop() as Pending;
    this.landSkip(top);
    this.program.emit(top.operator.op, top.offset, top.operands);
  }
}
