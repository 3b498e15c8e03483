import ts from 'typescript';
import { FLOAT, INT } from './opcodes.js';
import { commonKind, convert, isFloating, lowBits, refuse, type Value } from './values.js';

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
  const arithmetic = ARITHMETIC.get(operator);
  const bitwise = BITWISE.get(operator);
  const opcodes = comparison ?? arithmetic;
  if (opcodes !== undefined) {
    // The product of two unknowns may well pass 32 bits.
    const mayBeLarge = operator === '*' && (left.constant ?? right.constant) === undefined;
    const kind = commonKind(commonKind(left.kind, right.kind), mayBeLarge ? 'whole' : left.kind);
    const opcode = isFloating(kind) ? opcodes.float : opcodes.int;
    const code = [convert(left, kind, node), convert(right, kind, node), opcode];
    return { kind: comparison ? 'boolean' : kind, code };
  }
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

export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}
