import { IntVector } from '../base/int-vector.js';
import type { Name } from './name-table.js';
import type { Source } from './source.js';

/** The instructions of a stack machine. Each has one integer argument, which the comments name. */
export const enum Op {
  Nothing,
  /** The index of a constant. */
  Constant,
  /** The index of a name, for this and the next two. */
  Name,
  /** A name that is followed by indices. */
  ArrayName,
  /** A name in a declaration's set or list, which becomes a symbol if it is new. */
  NameOrSymbol,

  /** Checks that the top is a formula. */
  Formula,
  Not,
  /** The number of operands, for this and the next three. */
  And,
  Or,
  Xor,
  Implies,
  ImpliedBy,
  Iff,
  Equal,
  NotEqual,
  Less,
  AtMost,
  Greater,
  AtLeast,
  In,
  NotIn,
  Range,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Negate,

  /** Starts the items that one of the next seven gathers. The address to go on at. */
  Mark,
  Tuple,
  Set,
  /** Its items are keys and values in turn. */
  Map,
  List,
  Index,
  /** The index of the function in `FUNCTION_NAMES`, for this and the next. */
  Call,
  /** A call whose number of arguments a loop decides. */
  CallWithLoop,

  /** The address to go to, for this and the next four. */
  Jump,
  /** If the top is that constant, it stands in for the next operand too, which is passed over. */
  SkipIfFalse,
  SkipIfTrue,
  /** Jumps unless a `where` condition holds. */
  Unless,
  /** Binds the innermost loop's next item, or ends that loop and jumps. */
  Next,
  /** Starts a loop. The index of its pattern. */
  Loop,
  /** Makes a statement of the top. */
  Require,
}

export const FUNCTION_NAMES = [
  'and',
  'or',
  'xor',
  'implies',
  'iff',
  'ite',
  'count',
  'sum',
  'atmost',
  'atleast',
  'exactly',
  'alldifferent',
  'abs',
  'min',
  'max',
  'size',
  'keys',
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

/** A name at the place where a statement or a loop introduces it. */
export interface Introduction {
  readonly name: Name;
  readonly offset: number;
}

/** What a loop binds: names that each run over its collection, or the parts of each tuple in it. */
export interface Pattern {
  readonly names: readonly Introduction[];
  readonly isTuple: boolean;
}

export type StatementKind =
  | 'constraint'
  | 'definition'
  | 'param'
  | 'bool'
  | 'var'
  | 'branch'
  | 'minimize'
  | 'maximize'
  /** A whole text that is one formula, or one parameter's value. */
  | 'formula'
  | 'value';

export function isDeclaration(kind: StatementKind): boolean {
  return kind === 'param' || kind === 'bool' || kind === 'var';
}

/**
 * A statement and its stretch of the code. A declaration's code leaves a list of dimensions for each
 * of its names and then, for `var`, the domain.
 */
export interface ParsedStatement {
  readonly kind: StatementKind;
  readonly label: string | undefined;
  readonly introduced: Introduction[];
  readonly startOffset: number;
  endOffset: number;
  readonly startAddress: number;
  endAddress: number;
}

const MOST_ROOM_AHEAD = 2 ** 23;

/** A parsed text. Its expressions are flat, postfix code, so that nothing recurses on their depth. */
export class Program {
  readonly statements: ParsedStatement[] = [];
  /** Those of the statements that are `param`, `bool` or `var`. */
  readonly declarations: ParsedStatement[] = [];
  readonly constants: (number | boolean)[] = [];
  readonly patterns: Pattern[] = [];
  readonly ops: IntVector;
  readonly arguments: IntVector;
  /** Where in the text each instruction comes from. */
  readonly offsets: IntVector;

  constructor(readonly source: Source) {
    // Room that is never written costs next to nothing, while growing copies everything.
    const capacity = Math.min(source.text.length >> 1, MOST_ROOM_AHEAD);
    this.ops = new IntVector(capacity);
    this.arguments = new IntVector(capacity);
    this.offsets = new IntVector(capacity);
  }

  get nextAddress(): number {
    return this.ops.length;
  }

  add(statement: ParsedStatement): void {
    this.statements.push(statement);
    if (isDeclaration(statement.kind)) {
      this.declarations.push(statement);
    }
  }

  emit(op: Op, offset: number, argument = 0): number {
    this.ops.push(op);
    this.arguments.push(argument);
    this.offsets.push(offset);
    return this.ops.length - 1;
  }

  replace(address: number, op: Op): void {
    this.ops.items[address] = op;
  }

  /** Points an earlier jump at the next instruction to be emitted. */
  land(jump: number): void {
    this.arguments.items[jump] = this.nextAddress;
  }
}
