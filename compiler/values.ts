import type ts from 'typescript';
import type { SlotKind } from '../src/engine/kernel/image.js';
import { floatConstant, intConstant, type Code } from './code.js';
import { F64, FLOAT, I32, INT, NO_RESULT } from './opcodes.js';

/** A `whole` is a float that is known to be an integer, though perhaps not one of 32 bits. */
export type Kind = SlotKind | 'whole' | 'undefined';

/** Code that leaves one value on the stack. */
export interface Value {
  readonly kind: Kind;
  readonly code: Code;
  readonly constant?: number;
}

const NULLABLE: readonly Kind[] = ['word', 'object', 'foreign'];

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

/** Losing a fraction fails to compile, and losing a bit traps. Sums of integers, though, wrap. */
export function convert({ kind, code, constant }: Value, wanted: Kind, node: ts.Node): Code {
  if (kind === wanted || (kind === 'whole' && wanted === 'float')) {
    return code;
  }
  if (kind === 'undefined' && NULLABLE.includes(wanted)) {
    return code;
  }
  if (kind === 'int' && isFloating(wanted)) {
    return constant === undefined ? [code, FLOAT.fromInt] : floatConstant(constant);
  }
  if (kind === 'whole' && wanted === 'int') {
    return [code, INT.fromFloat];
  }
  const hint = kind === 'float' && wanted === 'int' ? '; declare it as Float' : '';
  return refuse(node, `${kind} where ${wanted} is wanted${hint}`);
}

/** An integer as bit operators and typed arrays take it. */
export function lowBits(value: Value, node: ts.Node): Code {
  if (value.constant !== undefined) {
    return intConstant(value.constant | 0);
  }
  return value.kind === 'whole' ? [value.code, INT.lowBitsOfFloat] : convert(value, 'int', node);
}
