import { Op, type Pattern, type Program } from '../program.js';
import { Frames, type FrameKind } from './frames.js';
import { LoopHead } from './loop-head.js';
import { OperatorStack } from './operators.js';

interface Frame {
  kind: FrameKind;
  readonly offset: number;
  /** For a call or a quantifier, the index of its function. */
  readonly callee: number;
  /** Whether it is, or lies within, a set, a map or a list. */
  readonly inCollection: boolean;
  readonly outerFloor: number;
  readonly markAddress: number;
  /** The mark or placeholder before the current item, which `for` points at the loop's head. */
  itemAddress: number;
  /** The jump that follows the item before `for`. */
  itemEndAddress: number;
  /** In a map, whether the current item's key and colon have been read. */
  hasKey: boolean;
  head: LoopHead | undefined;
}

/** The open brackets and quantifiers. This stack stands in for the parser's recursion. */
export class Nesting {
  readonly operators: OperatorStack;
  private readonly frames: Frame[] = [];

  constructor(private readonly program: Program) {
    this.operators = new OperatorStack(program);
  }

  get top(): Frame {
    return this.frames[this.frames.length - 1];
  }

  /** The bracket that closes the innermost frame, if a bracket does. */
  get closer(): string | undefined {
    return this.top.kind.closer;
  }

  /** Whether what starts here reaches to the end of the statement, and is all of it. */
  get isAtRoot(): boolean {
    const { kind, head } = this.top;
    const isBody = kind === Frames.one || (kind === Frames.rounds && head?.part === 'body');
    return isBody && this.operators.height === 0;
  }

  /** Whether the innermost frame is a list that may be empty or end in a comma. */
  get mayCloseEarly(): boolean {
    const { kind, head, itemAddress } = this.top;
    const isAtItem =
      itemAddress === this.program.nextAddress - 1 &&
      this.operators.height === this.operators.floor;
    return isAtItem && !head && kind.isLenient;
  }

  /** Whether a colon here would end the key of a map's entry. The first one makes a set a map. */
  get mayEndKey(): boolean {
    const { kind, head, hasKey, itemAddress, markAddress } = this.top;
    const isMap = kind === Frames.map || (kind === Frames.set && itemAddress === markAddress);
    return isMap && !hasKey && !head;
  }

  /** Whether the item that ends here is a map's, and only half of an entry. */
  get lacksValue(): boolean {
    const { kind, hasKey } = this.top;
    return kind === Frames.map && !hasKey && !this.mayCloseEarly;
  }

  /** Whether a new name here would be a value: in a set or a list, but not in its `where`. */
  get mayNameValues(): boolean {
    return this.top.inCollection && this.top.head?.part !== 'condition';
  }

  startStatement(kind: FrameKind, offset: number): void {
    this.frames.length = 0;
    this.operators.clear();
    this.open(kind, offset);
  }

  open(kind: FrameKind, offset: number, callee = 0): void {
    const program = this.program;
    const mark = kind.gatherer === undefined ? Op.Nothing : Op.Mark;
    const markAddress = program.emit(mark, offset, program.nextAddress + 1);
    this.frames.push({
      kind,
      offset,
      callee,
      inCollection:
        kind === Frames.set ||
        kind === Frames.list ||
        (this.frames.length > 0 && this.mayNameValues),
      outerFloor: this.operators.floor,
      markAddress,
      itemAddress: markAddress,
      itemEndAddress: 0,
      hasKey: false,
      head: kind.isQuantifier ? new LoopHead(program) : undefined,
    });
    this.operators.floor = this.operators.height;
  }

  /** Ends an expression, and with it the quantifiers whose body it is. Says if one was `rounds`. */
  endExpression(): boolean {
    let hasRequired = false;
    this.operators.flush();
    for (let frame = this.top; frame.head?.part === 'body'; frame = this.top) {
      if (frame.kind === Frames.quantifier) {
        this.program.emit(Op.Formula, frame.offset);
      } else if (!hasRequired) {
        this.program.emit(Op.Require, frame.offset);
        hasRequired = true;
      }
      frame.head.close(frame.offset);
      this.gather(frame);
      this.pop();
      this.operators.flush();
    }
    return hasRequired;
  }

  endKey(): void {
    this.top.kind = Frames.map;
    this.top.hasKey = true;
  }

  nextItem(offset: number): void {
    this.becomeList();
    this.top.hasKey = false;
    this.top.itemAddress = this.program.emit(Op.Nothing, offset);
  }

  /** The item just read turns out to be the body of a loop whose head follows. */
  startComprehension(offset: number): void {
    const frame = this.top;
    this.becomeList();
    frame.itemEndAddress = this.program.emit(Op.Jump, offset);
    if (frame.itemAddress !== frame.markAddress || frame.kind === Frames.many) {
      this.program.replace(frame.itemAddress, Op.Jump);
    }
    this.program.land(frame.itemAddress);
    frame.head = new LoopHead(this.program);
  }

  bind(pattern: Pattern): void {
    this.top.head?.bind(pattern);
  }

  close(): void {
    const frame = this.pop();
    const { offset, head, itemAddress, itemEndAddress } = frame;
    if (head) {
      head.endClause();
      this.program.emit(Op.Jump, offset, itemAddress + 1);
      this.program.land(itemEndAddress);
      head.close(offset);
    }
    this.gather(frame);
  }

  private gather({ kind, offset, callee, head }: Frame): void {
    if (kind.gatherer !== undefined) {
      const op = kind.gatherer === Op.Call && head ? Op.CallWithLoop : kind.gatherer;
      this.program.emit(op, offset, callee);
    }
  }

  private becomeList(): void {
    if (this.top.kind === Frames.group) {
      this.top.kind = Frames.tuple;
      this.program.replace(this.top.markAddress, Op.Mark);
    }
  }

  private pop(): Frame {
    const frame = this.frames.pop() as Frame;
    this.operators.floor = frame.outerFloor;
    return frame;
  }
}
