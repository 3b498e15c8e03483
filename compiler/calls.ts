import ts from 'typescript';
import { compileArrayMethod, compileBuiltin } from './builtins.js';
import { block, intConstant, jump, jumpIf, type Code, type Label } from './code.js';
import { isKernelCall } from './entries.js';
import { compileExpression } from './expressions.js';
import { Frame } from './frame.js';
import { INT, OP } from './opcodes.js';
import { classIndexOf } from './places.js';
import { descendants, type Routine } from './source.js';
import { compileBody, declareParameters } from './statements.js';
import { convert, discard, isList, machineType, refuse, type Value } from './values.js';

/** The WebAssembly compiler of Node 20 inlines nothing, so small routines are inlined here. */
const MAX_INLINED_NODES = 130;
const MAX_INLINED_DEPTH = 4;
/** These take less code than a call would, so they are inlined at any depth. */
const MAX_TINY_NODES = 36;

interface Member {
  readonly owner: Value;
  readonly type: ts.Type;
  readonly name: ts.Node;
}

export function compileCall(frame: Frame, node: ts.CallExpression): Value {
  const builtin = compileBuiltin(frame, node);
  if (builtin !== undefined) {
    return builtin;
  }
  const { source } = frame.unit;
  const callee = node.expression;
  if (isKernelCall(node)) {
    const [receiver, method, ...rest] = node.arguments;
    const values = [receiver, ...rest].map((each) => compileExpression(frame, each));
    return invoke(frame, source.declarationOf(method) as Routine, values, node);
  }
  const given = node.arguments.map((argument) => compileExpression(frame, argument));
  if (!ts.isPropertyAccessExpression(callee)) {
    return invoke(frame, source.declarationOf(callee) as Routine, given, node);
  }
  if (callee.expression.kind === ts.SyntaxKind.SuperKeyword) {
    return invoke(frame, source.declarationOf(callee) as Routine, [frame.self!, ...given], node);
  }
  const owner = compileExpression(frame, callee.expression);
  if (owner.kind !== 'object' && owner.kind !== 'foreign') {
    return compileArrayMethod(frame, owner, node);
  }
  const member = { owner, type: source.typeAt(callee.expression), name: callee.name };
  if (!ts.isOptionalChain(node)) {
    return callMember(frame, member, given);
  }
  const present = frame.newLocal(owner.kind);
  const call = discard(callMember(frame, { ...member, owner: present }, given));
  const code = block((skip) => [owner.code, present.tee, INT.isZero, jumpIf(skip), call]);
  return { kind: 'void', code };
}

/** Calls a method or getter. Where classes differ on it, the object's first slot decides. */
export function callMember(frame: Frame, { owner, type, name }: Member, given: Value[]): Value {
  const { classes, source } = frame.unit;
  if (owner.kind === 'foreign') {
    return callForeign(frame, owner, name, given);
  }
  const instances = classes.instancesOf(type);
  const routines = classes.versionsOf(type, name.getText()) as Routine[];
  if (routines.length === 0) {
    refuse(name, 'no class that is compiled has this member');
  }
  if (new Set(routines).size === 1) {
    return invoke(frame, routines[0], [owner, ...given], name);
  }
  const kind = source.resultKind(type.getProperty(name.getText())!.declarations![0] as Routine);
  const values = [owner, ...given];
  const locals = values.map((value) => frame.newLocal(value.kind));
  const tryClass = (index: number, end: Label): Code =>
    block((other) => [
      [classIndexOf(locals[0]), intConstant(classes.all.indexOf(instances[index]))],
      [INT.notEqual, jumpIf(other)],
      convert(invoke(frame, routines[index], locals, name), kind, name),
      jump(end),
    ]);
  const dispatch = (end: Label): Code => [
    values.map(({ code }, index) => [code, locals[index].set]),
    instances.map((_, index) => tryClass(index, end)),
    OP.unreachable,
  ];
  return { kind, code: block(dispatch, machineType(kind)) };
}

/** JavaScript would see an object's fields as they were before the compiled code began. */
function callForeign({ unit }: Frame, owner: Value, name: ts.Node, given: Value[]): Value {
  const method = unit.foreignMethods.find((each) => each.name === name.getText())!;
  if (method.parameters.some((kind) => kind === 'object' || isList(kind))) {
    refuse(name, 'a foreign method cannot be given an object or a plain array');
  }
  const passed = method.parameters.map((kind, index) => convert(given[index], kind, name));
  return { kind: 'void', code: [owner.code, passed, unit.callImport(method.name)] };
}

/** For a method, the first value is the receiver. An override may ignore the last ones. */
function invoke(frame: Frame, routine: Routine, values: Value[], node: ts.Node): Value {
  if (routine?.body === undefined || routine.asteriskToken || routine.typeParameters) {
    refuse(node, 'only plain functions and methods can be called');
  }
  const { unit, nest } = frame;
  const limit = nest.length <= MAX_INLINED_DEPTH ? MAX_INLINED_NODES : MAX_TINY_NODES;
  const inlines = descendants(routine.body).length <= limit && !nest.includes(routine);
  const callee = new Frame(unit, routine, inlines ? frame : undefined);
  const parameters = declareParameters(callee);
  if (values.length < parameters.length) {
    refuse(node, 'every argument must be given');
  }
  const ignored = values.slice(parameters.length).map(discard);
  const passed = parameters.map(({ kind }, index) => convert(values[index], kind, node));
  const code = inlines
    ? [passed.map((value, index) => [value, parameters[index].set]), ignored, compileBody(callee)]
    : [passed, ignored, unit.call(routine)];
  return { kind: unit.source.resultKind(routine), code };
}
