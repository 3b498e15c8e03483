import type ts from 'typescript';
import { ARRAY_TYPES } from '../src/engine/kernel/image.js';
import { intConstant } from './code.js';
import { compileExpression } from './expressions.js';
import type { Frame } from './frame.js';
import { FLOAT, INT, OP } from './opcodes.js';
import { ELEMENTS, lengthOf } from './places.js';
import {
  commonKind,
  convert,
  isTypedArray,
  lowBits,
  refuse,
  type Kind,
  type Value,
} from './values.js';

/** The call, if it is to a function that is no part of the source, or that allocates. */
export function compileBuiltin(frame: Frame, node: ts.CallExpression): Value | undefined {
  const name = node.expression.getText();
  if (!/^(Math\.\w+|Number|resized)$/.test(name)) {
    return undefined;
  }
  const given = node.arguments.map((argument) => compileExpression(frame, argument));
  const [first, second] = given;
  switch (`${name}/${given.length}`) {
    case 'Number/1':
      return { kind: 'int', code: convert(first, 'boolean', node) };
    case 'Math.floor/1':
      return { kind: 'whole', code: [convert(first, 'float', node), FLOAT.floor] };
    case 'Math.ceil/1':
      return { kind: 'whole', code: [convert(first, 'float', node), FLOAT.ceil] };
    case 'Math.sqrt/1':
      return { kind: 'float', code: [convert(first, 'float', node), FLOAT.sqrt] };
    case 'Math.clz32/1':
      return { kind: 'int', code: [lowBits(first, node), INT.leadingZeros] };
    case 'Math.imul/2':
      return { kind: 'int', code: [lowBits(first, node), lowBits(second, node), INT.multiply] };
    case 'Math.min/2':
    case 'Math.max/2':
      return extreme(frame, name === 'Math.min', given, node);
    case 'resized/2': {
      const code = [first.code, convert(second, 'int', node), frame.unit.callImport('resize')];
      return { kind: first.kind, code };
    }
    default:
      return refuse(node, 'this function cannot be compiled');
  }
}

/** `new Int32Array(length)` and its like. No other object can be made. */
export function compileAllocation(frame: Frame, node: ts.NewExpression): Value {
  const name = node.expression.getText();
  const type = ARRAY_TYPES.findIndex((each) => each.name === name);
  if (type < 0 || node.arguments?.length !== 1) {
    refuse(node, 'compiled code can only create typed arrays');
  }
  const length = convert(compileExpression(frame, node.arguments[0]), 'int', node);
  const code = [intConstant(type), length, frame.unit.callImport('allocate')];
  return { kind: name as Kind, code };
}

/** `array.fill(0)` and `array.set(other)`, the only methods of arrays that are compiled. */
export function compileArrayMethod(frame: Frame, array: Value, node: ts.CallExpression): Value {
  const { name } = node.expression as ts.PropertyAccessExpression;
  if (!isTypedArray(array.kind) || node.arguments.length !== 1) {
    refuse(node, 'this method cannot be compiled');
  }
  const given = compileExpression(frame, node.arguments[0]);
  const measured = frame.newLocal(array.kind);
  const shift = intConstant(ELEMENTS.get(array.kind)!.shift);
  const bytes = [lengthOf(measured).code, shift, INT.shiftLeft];
  if (name.text === 'fill' && given.constant === 0) {
    return { kind: 'void', code: [array.code, measured.tee, given.code, bytes, OP.fillMemory] };
  }
  if (name.text === 'set' && given.kind === array.kind) {
    return { kind: 'void', code: [array.code, given.code, measured.tee, bytes, OP.copyMemory] };
  }
  return refuse(node, 'this method cannot be compiled');
}

function extreme(frame: Frame, isMin: boolean, given: Value[], node: ts.Node): Value {
  const kind = commonKind(given[0].kind, given[1].kind);
  const [first, second] = given.map((value) => convert(value, kind, node));
  if (kind !== 'int') {
    return { kind, code: [first, second, isMin ? FLOAT.min : FLOAT.max] };
  }
  const left = frame.newLocal(kind);
  const right = frame.newLocal(kind);
  const test = [left.code, right.code, isMin ? INT.less : INT.greater];
  return { kind, code: [first, left.tee, second, right.tee, test, OP.select] };
}
