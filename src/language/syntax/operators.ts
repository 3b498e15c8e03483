import { Op, type Program } from '../program.js';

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
  readonly chains?: boolean;
  /** Passes over the right operand when a constant on the left settles the result. */
  readonly skip?: Op;
}

const IFF: Operator = { op: Op.Iff, precedence: Precedence.Iff };
const IMPLIES: Operator = {
  op: Op.Implies,
  precedence: Precedence.Implication,
  chains: true,
  skip: Op.SkipIfFalse,
};
const OR: Operator = { op: Op.Or, precedence: Precedence.Or, chains: true, skip: Op.SkipIfTrue };
const XOR: Operator = { op: Op.Xor, precedence: Precedence.Xor, chains: true };
const AND: Operator = {
  op: Op.And,
  precedence: Precedence.And,
  chains: true,
  skip: Op.SkipIfFalse,
};
export const NOT: Operator = { op: Op.Not, precedence: Precedence.Not };
export const NEGATE: Operator = { op: Op.Negate, precedence: Precedence.Sign };

/** By the name of the token. */
export const INFIX_OPERATORS: Readonly<Record<string, Operator>> = {
  Iff: IFF,
  IffWord: IFF,
  Implies: IMPLIES,
  ImpliesWord: IMPLIES,
  ImpliedBy: { op: Op.ImpliedBy, precedence: Precedence.Implication, skip: Op.SkipIfTrue },
  Or: OR,
  OrWord: OR,
  Xor: XOR,
  XorWord: XOR,
  And: AND,
  AndWord: AND,
  Equal: { op: Op.Equal, precedence: Precedence.Comparison },
  NotEqual: { op: Op.NotEqual, precedence: Precedence.Comparison },
  Less: { op: Op.Less, precedence: Precedence.Comparison },
  AtMost: { op: Op.AtMost, precedence: Precedence.Comparison },
  Greater: { op: Op.Greater, precedence: Precedence.Comparison },
  AtLeast: { op: Op.AtLeast, precedence: Precedence.Comparison },
  In: { op: Op.In, precedence: Precedence.Comparison },
  NotIn: { op: Op.NotIn, precedence: Precedence.Comparison },
  Range: { op: Op.Range, precedence: Precedence.Range },
  Plus: { op: Op.Add, precedence: Precedence.Sum },
  Minus: { op: Op.Subtract, precedence: Precedence.Sum },
  Times: { op: Op.Multiply, precedence: Precedence.Product },
  Divide: { op: Op.Divide, precedence: Precedence.Product },
  Mod: { op: Op.Modulo, precedence: Precedence.Product },
};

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
