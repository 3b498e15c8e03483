import ts from 'typescript';
import type { Source } from './source.js';

const { SyntaxKind } = ts;

const OPERATIONS = new Map<ts.SyntaxKind, (left: number, right: number) => number>([
  [SyntaxKind.PlusToken, (left, right) => left + right],
  [SyntaxKind.MinusToken, (left, right) => left - right],
  [SyntaxKind.AsteriskToken, (left, right) => left * right],
  [SyntaxKind.AsteriskAsteriskToken, (left, right) => left ** right],
  [SyntaxKind.LessThanLessThanToken, (left, right) => left << right],
]);

/** The value of arithmetic on numerals and modules' constants, if the expression is that. */
export function constantOf(source: Source, node: ts.Expression): number | undefined {
  if (ts.isNumericLiteral(node)) {
    return Number(node.text);
  }
  if (ts.isParenthesizedExpression(node)) {
    return constantOf(source, node.expression);
  }
  if (ts.isIdentifier(node)) {
    return node.text === 'Infinity' ? Infinity : namedConstant(source, node);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken) {
    const operand = constantOf(source, node.operand);
    return operand === undefined ? undefined : -operand;
  }
  if (!ts.isBinaryExpression(node)) {
    return undefined;
  }
  const left = constantOf(source, node.left);
  const right = left === undefined ? undefined : constantOf(source, node.right);
  return right === undefined ? undefined : OPERATIONS.get(node.operatorToken.kind)?.(left!, right);
}

function namedConstant(source: Source, name: ts.Identifier): number | undefined {
  const declaration = source.declarationOf(name);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) {
    return undefined;
  }
  const isConstant = (declaration.parent.flags & ts.NodeFlags.Const) !== 0;
  const isInModule = ts.isSourceFile(declaration.parent.parent.parent);
  return isConstant && isInModule ? constantOf(source, declaration.initializer) : undefined;
}
