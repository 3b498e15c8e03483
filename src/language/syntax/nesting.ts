import { FUNCTION_NAMES, Op, type Introduction, type Program } from '../program.js';
import { LoopHead } from './loop-head.js';
import { OperatorStack } from './operators.js';

/** `one` and `many` are whole statements. `rounds` is a `forall` that makes one in each round. */
export type FrameKind =
  | 'one'
  | 'many'
  | 'group'
  | 'tuple'
  | 'call'
  | 'index'
  | 'dimensions'
  | 'set'
  | 'list'
  | 'forall'
  | 'exists'
  | 'rounds';

const CLOSERS: Partial<Record<FrameKind, string>> = {
  group: ')',
  tuple: ')',
  call: ')',
  index: ']',
  dimensions: ']',
  list: ']',
  set: '}',
};

const GATHERERS: Partial<Record<FrameKind, Op>> = {
  tuple: Op.Tuple,
  call: Op.Call,
  index: Op.Index,
  dimensions: Op.List,
  list: Op.List,
  set: Op.Set,
};

interface Frame {
  kind: FrameKind;
  readonly offset: number;
  /** For a call, the index of its function. */
  readonly callee: number;
  /** Whether it is, or lies within, a set or a list. */
  readonly inCollection: boolean;
  readonly outerFloor: number;
  readonly markAddress: number;
  /** The mark or placeholder before the current item, which `for` points at the loop's head. */
  itemAddress: number;
  /** The jump that follows the item before `for`. */
  itemEndAddress: number;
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
    return CLOSERS[this.top.kind];
  }

  /** Whether what starts here reaches to the end of the statement, and is all of it. */
  get isAtRoot(): boolean {
    const { kind, head } = this.top;
    const isBody = kind === 'one' || (kind === 'rounds' && head?.part === 'body');
    return isBody && this.operators.height === 0;
  }

  /** Whether the innermost frame is a list that may be empty or end in a comma. */
  get mayCloseEarly(): boolean {
    const { kind, head, itemAddress } = this.top;
    const isAtItem =
      itemAddress === this.program.nextAddress - 1 &&
      this.operators.height === this.operators.floor;
    return isAtItem && !head && (kind === 'call' || kind === 'set' || kind === 'list');
  }

  /** Whether a new name here would be a value: in a set or a list, but not in its `where`. */
  get mayNameValues(): boolean {
    return this.top.inCollection && this.top.head?.part !== 'condition';
  }

  startStatement(kind: 'one' | 'many', offset: number): void {
    this.frames.length = 0;
    this.operators.clear();
    this.open(kind, offset);
  }

  open(kind: FrameKind, offset: number, callee = 0): void {
    const program = this.program;
    const isMarked =
      kind !== 'group' && (kind in GATHERERS || kind === 'forall' || kind === 'exists');
    const markAddress = program.emit(
      isMarked ? Op.Mark : Op.Nothing,
      offset,
      program.nextAddress + 1,
    );
    this.frames.push({
      kind,
      offset,
      callee,
      inCollection:
        kind === 'set' || kind === 'list' || (this.frames.length > 0 && this.mayNameValues),
      outerFloor: this.operators.floor,
      markAddress,
      itemAddress: markAddress,
      itemEndAddress: 0,
      head: isQuantifier(kind) ? new LoopHead(program) : undefined,
    });
    this.operators.floor = this.operators.height;
  }

  /** Ends an expression, and with it the quantifiers whose body it is. Says if one was `rounds`. */
  endExpression(): boolean {
    let hasRequired = false;
    this.operators.flush();
    for (let frame = this.top; frame.head?.part === 'body'; frame = this.top) {
      if (frame.kind === 'rounds' && !hasRequired) {
        this.program.emit(Op.Require, frame.offset);
        hasRequired = true;
      }
      frame.head.close(frame.offset);
      if (frame.kind !== 'rounds') {
        const callee = FUNCTION_NAMES.indexOf(frame.kind === 'forall' ? 'and' : 'or');
        this.program.emit(Op.Call, frame.offset, callee);
      }
      this.pop();
      this.operators.flush();
    }
    return hasRequired;
  }

  nextItem(offset: number): void {
    this.becomeList();
    this.top.itemAddress = this.program.emit(Op.Nothing, offset);
  }

  /** The item just read turns out to be the body of a loop whose head follows. */
  startComprehension(offset: number): void {
    const frame = this.top;
    this.becomeList();
    frame.itemEndAddress = this.program.emit(Op.Jump, offset);
    if (frame.itemAddress !== frame.markAddress || frame.kind === 'many') {
      this.program.replace(frame.itemAddress, Op.Jump);
    }
    this.program.land(frame.itemAddress);
    frame.head = new LoopHead(this.program);
  }

  bind(pattern: readonly Introduction[]): void {
    this.top.head?.bind(pattern);
  }

  close(): void {
    const { kind, offset, callee, head, itemAddress, itemEndAddress } = this.pop();
    if (head) {
      head.endClause();
      this.program.emit(Op.Jump, offset, itemAddress + 1);
      this.program.land(itemEndAddress);
      head.close(offset);
    }
    const gatherer = GATHERERS[kind];
    if (gatherer !== undefined) {
      this.program.emit(gatherer, offset, callee);
    }
  }

  private becomeList(): void {
    if (this.top.kind === 'group') {
      this.top.kind = 'tuple';
      this.program.replace(this.top.markAddress, Op.Mark);
    }
  }

  private pop(): Frame {
    const frame = this.frames.pop() as Frame;
    this.operators.floor = frame.outerFloor;
    return frame;
  }
}

export function isQuantifier(kind: FrameKind): boolean {
  return kind === 'forall' || kind === 'exists' || kind === 'rounds';
}
