import ts from 'typescript';
import { compileAllocation } from './builtins.js';
import { compileCall } from './calls.js';
import { block, intConstant, jump, jumpIf, type Code, type Label } from './code.js';
import { constantOf } from './constants.js';
import type { Frame } from './frame.js';
import { FLOAT, INT } from './opcodes.js';
import { isAssignment, operate } from './operators.js';
import { classIndexOf, placeOf, readElement, readMember } from './places.js';
import { commonKind, convert, machineType, numberValue, refuse, type Value } from './values.js';

const { SyntaxKind } = ts;

const TRUE: Value = { kind: 'boolean', code: intConstant(1) };
const FALSE: Value = { kind: 'boolean', code: intConstant(0) };
const UNDEFINED: Value = { kind: 'undefined', code: intConstant(0) };

export function compileExpression(frame: Frame, node: ts.Expression): Value {
  const value = compileByForm(frame, node);
  if (value.kind === 'object' || value.kind === 'objectList') {
    frame.unit.classes.checkKinship(node);
  }
  return value;
}

/** Jumps if the condition has the given truth, and else goes on. */
export function jumpWhen(frame: Frame, node: ts.Expression, truth: boolean, target: Label): Code {
  if (ts.isParenthesizedExpression(node)) {
    return jumpWhen(frame, node.expression, truth, target);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
    return jumpWhen(frame, node.operand, !truth, target);
  }
  if (ts.isBinaryExpression(node) && isLogical(node)) {
    const decisive = node.operatorToken.kind === SyntaxKind.BarBarToken;
    return block((after) => [
      jumpWhen(frame, node.left, decisive, decisive === truth ? target : after),
      jumpWhen(frame, node.right, truth, target),
    ]);
  }
  const test = convert(compileExpression(frame, node), 'boolean', node);
  return [test, truth ? [] : INT.isZero, jumpIf(target)];
}

function compileByForm(frame: Frame, node: ts.Expression): Value {
  const { source } = frame.unit;
  const constant = constantOf(source, node);
  if (constant !== undefined) {
    return numberValue(constant);
  }
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) {
    return compileExpression(frame, node.expression);
  }
  if (ts.isPropertyAccessExpression(node) && !ts.isOptionalChain(node)) {
    const owner = compileExpression(frame, node.expression);
    return readMember(frame, owner, source.typeAt(node.expression), node.name);
  }
  if (ts.isElementAccessExpression(node) && !ts.isOptionalChain(node)) {
    return readElement(frame, node);
  }
  if (ts.isCallExpression(node)) {
    return compileCall(frame, node);
  }
  if (ts.isNewExpression(node)) {
    return compileAllocation(frame, node);
  }
  if (ts.isBinaryExpression(node)) {
    return compileBinary(frame, node);
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return compileUnary(frame, node);
  }
  if (ts.isConditionalExpression(node)) {
    const whenTrue = compileExpression(frame, node.whenTrue);
    return choose(frame, node.condition, whenTrue, compileExpression(frame, node.whenFalse));
  }
  return compileLeaf(frame, node) ?? refuse(node, 'this expression cannot be compiled');
}

function compileLeaf(frame: Frame, node: ts.Expression): Value | undefined {
  switch (node.kind) {
    case SyntaxKind.TrueKeyword:
      return TRUE;
    case SyntaxKind.FalseKeyword:
      return FALSE;
    case SyntaxKind.ThisKeyword:
      return frame.self;
    case SyntaxKind.StringLiteral:
      return { kind: 'word', code: intConstant(frame.unit.word((node as ts.StringLiteral).text)) };
    case SyntaxKind.Identifier:
      return node.getText() === 'undefined'
        ? UNDEFINED
        : frame.variables.get(frame.unit.source.declarationOf(node)!);
    default:
      return undefined;
  }
}

function isLogical({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken;
}

function choose(frame: Frame, condition: ts.Expression, first: Value, second: Value): Value {
  const kind = commonKind(first.kind, second.kind);
  const either = (end: Label): Code => [
    block((otherwise) => [
      jumpWhen(frame, condition, false, otherwise),
      convert(first, kind, condition),
      jump(end),
    ]),
    convert(second, kind, condition),
  ];
  return { kind, code: block(either, machineType(kind)) };
}

function compileBinary(frame: Frame, node: ts.BinaryExpression): Value {
  const operator = node.operatorToken.getText();
  if (isLogical(node)) {
    return choose(frame, node, TRUE, FALSE);
  }
  if (operator === 'instanceof') {
    return testClass(frame, node);
  }
  const right = compileExpression(frame, node.right);
  if (!isAssignment(node)) {
    return operate(operator, compileExpression(frame, node.left), right, node);
  }
  const place = placeOf(frame, node.left);
  const value = operator === '=' ? right : operate(operator.slice(0, -1), place.read, right, node);
  return { kind: 'void', code: [place.prepare, place.write(value)] };
}

function testClass(frame: Frame, node: ts.BinaryExpression): Value {
  const { classes, source } = frame.unit;
  const instances = classes.instancesOf(source.typeAt(source.declarationOf(node.right)!));
  if (instances.length !== 1) {
    refuse(node, 'only a class without heirs can be tested for');
  }
  const type = source.checker.getTypeAtLocation(node.left);
  if (type !== type.getNonNullableType()) {
    refuse(node, 'only an object that is there can be tested');
  }
  const actual = classIndexOf(compileExpression(frame, node.left));
  const code = [actual, intConstant(classes.all.indexOf(instances[0])), INT.equal];
  return { kind: 'boolean', code };
}

function compileUnary(
  frame: Frame,
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
): Value {
  if (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken) {
    const place = placeOf(frame, node.operand);
    const before = frame.newLocal(place.read.kind);
    const step = numberValue(node.operator === SyntaxKind.PlusPlusToken ? 1 : -1);
    const after = operate('+', before, step, node);
    const { kind, code } = ts.isPrefixUnaryExpression(node) ? after : before;
    return { kind, code: [place.prepare, place.read.code, before.set, place.write(after), code] };
  }
  const operand = compileExpression(frame, node.operand);
  switch (node.operator) {
    case SyntaxKind.ExclamationToken:
      return { kind: 'boolean', code: [convert(operand, 'boolean', node), INT.isZero] };
    case SyntaxKind.TildeToken:
      return operate('^', operand, numberValue(-1), node);
    case SyntaxKind.MinusToken:
      return operand.kind === 'int'
        ? operate('-', numberValue(0), operand, node)
        : { kind: operand.kind, code: [convert(operand, 'float', node), FLOAT.negate] };
    default:
      return refuse(node, 'this operator cannot be compiled');
  }
}
