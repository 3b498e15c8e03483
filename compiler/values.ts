import type ts from 'typescript';
import { ARRAY_TYPES, type SlotKind } from '../src/engine/kernel/image.js';
import { floatConstant, intConstant, type Code } from './code.js';
import { F64, FLOAT, I32, INT, NO_RESULT, OP } from './opcodes.js';

/** A `whole` is a float that is known to be an integer, though perhaps not one of 32 bits. */
export type Kind = SlotKind | 'whole' | 'undefined';

/** Code that leaves one value on the stack. */
export interface Value {
  readonly kind: Kind;
  readonly code: Code;
  readonly constant?: number;
  /** For arithmetic on integers, the same in floats, which cannot wrap. */
  readonly widened?: Code;
}

/** The source lies outside the subset that can be compiled. */
export class Refusal extends Error {}

export function refuse(node: ts.Node, complaint: string): never {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Refusal(`${file.fileName}:${line + 1}: ${complaint}: ${node.getText().split('\n')[0]}`);
}

export function isFloating(kind: Kind): boolean {
  return kind === 'float' || kind === 'whole';
}

export function isNumeric(kind: Kind): boolean {
  return kind === 'int' || isFloating(kind);
}

/** Whether 0 stands for `undefined`. */
export function isNullable(kind: Kind): boolean {
  return kind === 'word' || kind === 'object' || kind === 'foreign';
}

export function isList(kind: Kind): boolean {
  return kind === 'intList' || kind === 'objectList';
}

export function isTypedArray(name: string): name is SlotKind & `${string}Array` {
  return ARRAY_TYPES.some((type) => type.name === name);
}

export function machineType(kind: Kind): number {
  if (kind === 'void') {
    return NO_RESULT;
  }
  return isFloating(kind) ? F64 : I32;
}

export function numberValue(constant: number): Value {
  if ((constant | 0) === constant) {
    return { kind: 'int', code: intConstant(constant), constant };
  }
  const kind = Number.isSafeInteger(constant) ? 'whole' : 'float';
  return { kind, code: floatConstant(constant), constant };
}

/** The narrowest kind that holds both. */
export function commonKind(first: Kind, second: Kind): Kind {
  const widestFirst: Kind[] = ['float', 'whole'];
  const widest = widestFirst.find((kind) => kind === first || kind === second);
  return widest ?? (first === 'undefined' ? second : first);
}

/** Losing a fraction fails to compile, and losing a bit traps. A sum that stays an int wraps. */
export function convert(value: Value, wanted: Kind, node: ts.Node): Code {
  const { kind, code, constant, widened } = value;
  if (kind === wanted || (kind === 'whole' && wanted === 'float')) {
    return code;
  }
  if (kind === 'undefined' && isNullable(wanted)) {
    return code;
  }
  if (kind === 'int' && isFloating(wanted)) {
    return constant === undefined ? (widened ?? [code, FLOAT.fromInt]) : floatConstant(constant);
  }
  if (kind === 'whole' && wanted === 'int') {
    return [code, INT.fromFloat];
  }
  const hint = kind === 'float' && wanted === 'int' ? '; declare it as Float' : '';
  return refuse(node, `${kind} where ${wanted} is wanted${hint}`);
}

export function discard({ kind, code }: Value): Code {
  return kind === 'void' ? code : [code, OP.drop];
}

/** An integer as bit operators and typed arrays take it. */
export function lowBits(value: Value, node: ts.Node): Code {
  if (value.constant !== undefined) {
    return intConstant(value.constant | 0);
  }
  return value.kind === 'whole' ? [value.code, INT.lowBitsOfFloat] : convert(value, 'int', node);
}
