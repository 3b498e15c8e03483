import ts from 'typescript';
import type { Code } from './code.js';
import { FLOAT, INT } from './opcodes.js';
import {
  commonKind,
  convert,
  isFloating,
  isList,
  isNumeric,
  lowBits,
  refuse,
  type Kind,
  type Value,
} from './values.js';

/** An operator's instruction for each machine type. */
interface Opcodes {
  readonly int: number;
  readonly float: number;
}

/** A product with a constant up to this is an integer, like a sum. Any other may pass 32 bits. */
const LARGEST_SMALL_FACTOR = 32;

const COMPARISONS = new Map([
  ['===', { int: INT.equal, float: FLOAT.equal }],
  ['!==', { int: INT.notEqual, float: FLOAT.notEqual }],
  ['<', { int: INT.less, float: FLOAT.less }],
  ['>', { int: INT.greater, float: FLOAT.greater }],
  ['<=', { int: INT.atMost, float: FLOAT.atMost }],
  ['>=', { int: INT.atLeast, float: FLOAT.atLeast }],
]);

const ARITHMETIC = new Map([
  ['+', { int: INT.add, float: FLOAT.add }],
  ['-', { int: INT.subtract, float: FLOAT.subtract }],
  ['*', { int: INT.multiply, float: FLOAT.multiply }],
]);

const BITWISE = new Map([
  ['&', INT.and],
  ['|', INT.or],
  ['^', INT.xor],
  ['<<', INT.shiftLeft],
  ['>>', INT.shiftRight],
]);

/** A binary operator that evaluates both its sides. */
export function operate(operator: string, left: Value, right: Value, node: ts.Node): Value {
  const comparison = COMPARISONS.get(operator);
  if (comparison !== undefined) {
    return compare(comparison, left, right, node);
  }
  const arithmetic = ARITHMETIC.get(operator);
  if (arithmetic !== undefined) {
    return calculate(arithmetic, left, right, node);
  }
  const bitwise = BITWISE.get(operator);
  if (bitwise !== undefined) {
    return { kind: 'int', code: [lowBits(left, node), lowBits(right, node), bitwise] };
  }
  switch (operator) {
    case '/': {
      const code = [convert(left, 'float', node), convert(right, 'float', node), FLOAT.divide];
      return { kind: 'float', code };
    }
    case '%': {
      const code = [convert(left, 'int', node), convert(right, 'int', node), INT.remainder];
      return { kind: 'int', code };
    }
    case '>>>': {
      const code = [lowBits(left, node), lowBits(right, node), INT.shiftRightUnsigned];
      const clearsSign = (right.constant ?? 0) % 32 > 0;
      return clearsSign
        ? { kind: 'int', code }
        : { kind: 'whole', code: [code, FLOAT.fromUnsigned] };
    }
    default:
      return refuse(node, 'this operator cannot be compiled');
  }
}

/** Strings are known only by their indices, and each use of a plain array is another copy. */
function compare(opcodes: Opcodes, left: Value, right: Value, node: ts.Node): Value {
  const kind = commonKind(left.kind, right.kind);
  const isEquality = opcodes.int === INT.equal || opcodes.int === INT.notEqual;
  if (isEquality ? isList(kind) : !isNumeric(kind)) {
    refuse(node, 'these values cannot be compared');
  }
  return { kind: 'boolean', code: apply(opcodes, kind, [left, right], node) };
}

function calculate(opcodes: Opcodes, left: Value, right: Value, node: ts.Node): Value {
  const common = commonKind(left.kind, right.kind);
  if (!isNumeric(common)) {
    refuse(node, 'only numbers can be calculated with');
  }
  const factor = Math.abs(left.constant ?? right.constant ?? Infinity);
  const mayBeLarge = opcodes.int === INT.multiply && factor > LARGEST_SMALL_FACTOR;
  const kind = mayBeLarge ? commonKind(common, 'whole') : common;
  const widened = kind === 'int' ? apply(opcodes, 'whole', [left, right], node) : undefined;
  return { kind, code: apply(opcodes, kind, [left, right], node), widened };
}

function apply(opcodes: Opcodes, kind: Kind, operands: Value[], node: ts.Node): Code {
  const opcode = isFloating(kind) ? opcodes.float : opcodes.int;
  return [operands.map((operand) => convert(operand, kind, node)), opcode];
}

export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}
