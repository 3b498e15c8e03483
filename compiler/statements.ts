import ts from 'typescript';
import { block, intConstant, jump, loop, type Code, type Label } from './code.js';
import { compileExpression, jumpWhen } from './expressions.js';
import type { Frame, Local } from './frame.js';
import { OP } from './opcodes.js';
import { readMember } from './places.js';
import { convert, discard, isNullable, machineType, refuse, type Value } from './values.js';

type Loop = ts.ForStatement | ts.WhileStatement | ts.DoStatement;

/** Gives the routine's parameters their locals. A method's receiver comes first. */
export function declareParameters(frame: Frame): Local[] {
  const { routine, unit } = frame;
  frame.self = ts.isFunctionDeclaration(routine) ? undefined : frame.newLocal('object');
  const own = routine.parameters.map((each) => {
    const kind = unit.source.declaredKind(each);
    if (!ts.isIdentifier(each.name)) {
      refuse(each, 'a parameter must be a plain name');
    }
    if (each.initializer && isNullable(kind)) {
      refuse(each, 'a default would not take the place of undefined');
    }
    return frame.declare(each, kind);
  });
  return frame.self ? [frame.self, ...own] : own;
}

export function compileBody(frame: Frame): Code {
  const kind = frame.unit.source.resultKind(frame.routine);
  const statements = frame.routine.body!.statements;
  const [first] = statements;
  if (statements.length === 1 && ts.isReturnStatement(first) && first.expression) {
    return convert(compileExpression(frame, first.expression), kind, first);
  }
  return block((exit) => {
    frame.exit = exit;
    const code = statements.map((statement) => compileStatement(frame, statement));
    return kind === 'void' ? code : [code, OP.unreachable];
  }, machineType(kind));
}

function compileStatement(frame: Frame, node: ts.Statement): Code {
  if (ts.isBlock(node)) {
    return node.statements.map((statement) => compileStatement(frame, statement));
  }
  if (ts.isExpressionStatement(node)) {
    return discard(compileExpression(frame, node.expression));
  }
  if (ts.isVariableStatement(node)) {
    return compileDeclarations(frame, node.declarationList);
  }
  if (ts.isIfStatement(node)) {
    return compileIf(frame, node);
  }
  if (ts.isForStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) {
    return compileLoop(frame, node);
  }
  if (ts.isBreakOrContinueStatement(node) && node.label === undefined) {
    const { exit, next } = frame.loops.at(-1)!;
    return jump(ts.isBreakStatement(node) ? exit : next);
  }
  if (ts.isReturnStatement(node)) {
    const kind = frame.unit.source.resultKind(frame.routine);
    const result = node.expression && compileExpression(frame, node.expression);
    return [result ? convert(result, kind, node) : [], jump(frame.exit)];
  }
  return refuse(node, 'this statement cannot be compiled');
}

function compileDeclarations(frame: Frame, list: ts.VariableDeclarationList): Code {
  return list.declarations.map((declaration) => {
    const { source } = frame.unit;
    const { name, type, initializer } = declaration;
    if (initializer === undefined) {
      // In a loop, the local still has its value from the round before.
      const local = frame.declare(declaration, source.declaredKind(declaration));
      return isNullable(local.kind) ? [intConstant(0), local.set] : [];
    }
    const value = compileExpression(frame, initializer);
    if (value.kind === 'void') {
      refuse(initializer, 'this has no value in compiled code');
    }
    if (!ts.isIdentifier(name)) {
      return destructure(frame, name, value, source.typeAt(initializer));
    }
    const local = frame.declare(declaration, type ? source.declaredKind(declaration) : value.kind);
    return [convert(value, local.kind, declaration), local.set];
  });
}

function destructure(frame: Frame, pattern: ts.BindingPattern, value: Value, type: ts.Type): Code {
  if (!ts.isObjectBindingPattern(pattern)) {
    refuse(pattern, 'only objects can be taken apart');
  }
  const owner = frame.newLocal(value.kind);
  const parts = pattern.elements.map((element) => {
    if (element.initializer || element.dotDotDotToken || !ts.isIdentifier(element.name)) {
      refuse(element, 'only plain names can be bound');
    }
    const part = readMember(frame, owner, type, element.propertyName ?? element.name);
    return [part.code, frame.declare(element, part.kind).set];
  });
  return [value.code, owner.set, parts];
}

function compileIf(frame: Frame, node: ts.IfStatement): Code {
  const { expression, thenStatement, elseStatement } = node;
  const whenTrue = (after: Code): Code =>
    block((otherwise) => [
      jumpWhen(frame, expression, false, otherwise),
      compileStatement(frame, thenStatement),
      after,
    ]);
  return elseStatement
    ? block((end) => [whenTrue(jump(end)), compileStatement(frame, elseStatement)])
    : whenTrue([]);
}

function compileLoop(frame: Frame, node: Loop): Code {
  const isFor = ts.isForStatement(node);
  const start = isFor && node.initializer ? compileStart(frame, node.initializer) : [];
  const condition = isFor ? node.condition : node.expression;
  const round = (exit: Label, again: Label): Code => {
    const test = condition ? jumpWhen(frame, condition, false, exit) : [];
    const body = block((next) => {
      frame.loops.push({ exit, next });
      const code = compileStatement(frame, node.statement);
      frame.loops.pop();
      return code;
    });
    const step = isFor && node.incrementor ? compileExpression(frame, node.incrementor) : undefined;
    const steps = ts.isDoStatement(node) ? [body, test] : [test, body, step ? discard(step) : []];
    return [steps, jump(again)];
  };
  return [start, block((exit) => loop((again) => round(exit, again)))];
}

function compileStart(frame: Frame, node: ts.ForInitializer): Code {
  return ts.isVariableDeclarationList(node)
    ? compileDeclarations(frame, node)
    : discard(compileExpression(frame, node));
}
