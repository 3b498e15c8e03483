import ts from 'typescript';
import { LENGTH_OFFSET } from '../src/engine/kernel/image.js';
import { callMember } from './calls.js';
import { intConstant, unsigned, type Code } from './code.js';
import { constantOf } from './constants.js';
import { compileExpression } from './expressions.js';
import type { Frame } from './frame.js';
import { FLOAT, INT } from './opcodes.js';
import { convert, isList, lowBits, refuse, type Kind, type Value } from './values.js';

/** How a value lies in memory. It takes 2^shift bytes. */
interface Cell {
  readonly kind: Kind;
  readonly shift: number;
  readonly load: number;
  readonly store: number;
}

const INT_CELL: Cell = { kind: 'int', shift: 2, load: INT.load, store: INT.store };
const FLOAT_CELL: Cell = { kind: 'float', shift: 3, load: FLOAT.load, store: FLOAT.store };

export const ELEMENTS = new Map<Kind, Cell>([
  ['Int8Array', { kind: 'int', shift: 0, load: INT.loadSignedByte, store: INT.storeByte }],
  ['Uint8Array', { kind: 'int', shift: 0, load: INT.loadByte, store: INT.storeByte }],
  ['Int32Array', INT_CELL],
  ['Float64Array', FLOAT_CELL],
  ['intList', INT_CELL],
  ['objectList', { ...INT_CELL, kind: 'object' }],
]);

interface Location {
  readonly address: Code;
  readonly offset: number;
  readonly cell: Cell;
}

/** Something to assign to. `prepare` runs once, before any read or write. */
interface Place {
  readonly prepare: Code;
  readonly read: Value;
  write(value: Value): Code;
}

export function placeOf(frame: Frame, node: ts.Expression): Place {
  if (ts.isIdentifier(node)) {
    const local = frame.variables.get(frame.unit.source.declarationOf(node)!);
    if (local === undefined) {
      refuse(node, 'only locals, fields and elements can be assigned');
    }
    const write = (value: Value): Code => [convert(value, local.kind, node), local.set];
    return { prepare: [], read: local, write };
  }
  const { address, offset, cell } = writtenLocation(frame, node);
  const pointer = frame.newLocal('int');
  const wraps = ts.isElementAccessExpression(node) && cell.kind === 'int';
  return {
    prepare: [address, pointer.set],
    read: load({ address: pointer.code, offset, cell }),
    write: (value) => [
      pointer.code,
      wraps ? lowBits(value, node) : convert(value, cell.kind, node),
      [cell.store, cell.shift, unsigned(offset)],
    ],
  };
}

export function readElement(frame: Frame, node: ts.ElementAccessExpression): Value {
  return load(elementLocation(frame, compileExpression(frame, node.expression), node));
}

/** A field, a getter or an array's length. `type` is the owner's. */
export function readMember(frame: Frame, owner: Value, type: ts.Type, name: ts.Node): Value {
  if (owner.kind !== 'object') {
    const isLength = ELEMENTS.has(owner.kind) && name.getText() === 'length';
    return isLength ? lengthOf(owner) : refuse(name, 'this member cannot be read');
  }
  const property = type.getProperty(name.getText())!;
  if (property.flags & ts.SymbolFlags.GetAccessor) {
    return callMember(frame, { owner, type, name }, []);
  }
  const { offset, kind } = frame.unit.layout.field(type, property, name);
  return load({ address: owner.code, offset, cell: cellOf(kind) });
}

export function lengthOf(array: Value): Value {
  const address = [array.code, intConstant(LENGTH_OFFSET), INT.add];
  return load({ address, offset: 0, cell: INT_CELL });
}

export function classIndexOf(object: Value): Code {
  return load({ address: object.code, offset: 0, cell: INT_CELL }).code;
}

function load({ address, offset, cell }: Location): Value {
  return { kind: cell.kind, code: [address, cell.load, cell.shift, unsigned(offset)] };
}

function cellOf(kind: Kind): Cell {
  return kind === 'float' ? FLOAT_CELL : { ...INT_CELL, kind };
}

function writtenLocation(frame: Frame, node: ts.Expression): Location {
  if (!ts.isElementAccessExpression(node) && !ts.isPropertyAccessExpression(node)) {
    refuse(node, 'this cannot be assigned');
  }
  const owner = compileExpression(frame, node.expression);
  if (isList(owner.kind)) {
    refuse(node, 'compiled code can only read a plain array');
  }
  if (ts.isElementAccessExpression(node)) {
    return elementLocation(frame, owner, node);
  }
  if (owner.kind !== 'object') {
    refuse(node, 'this cannot be assigned');
  }
  const type = frame.unit.source.typeAt(node.expression);
  const field = frame.unit.layout.field(type, type.getProperty(node.name.text)!, node.name);
  if (isList(field.kind)) {
    refuse(node, 'compiled code can only read a plain array');
  }
  field.isWritten = true;
  return { address: owner.code, offset: field.offset, cell: cellOf(field.kind) };
}

/** A constant term of the index is added last, so that neighbors share the rest of the address. */
function elementLocation(frame: Frame, array: Value, node: ts.ElementAccessExpression): Location {
  const cell = ELEMENTS.get(array.kind) ?? refuse(node, 'only arrays can be indexed');
  const given = node.argumentExpression;
  const isSum =
    ts.isBinaryExpression(given) && given.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const term = isSum ? constantOf(frame.unit.source, given.right) : undefined;
  const rest = isSum && term !== undefined ? given.left : given;
  const index = convert(compileExpression(frame, rest), 'int', node);
  const scaled = cell.shift === 0 ? index : [index, intConstant(cell.shift), INT.shiftLeft];
  const address = [array.code, scaled, INT.add];
  const offset = (term ?? 0) << cell.shift;
  return offset >= 0
    ? { address, offset, cell }
    : { address: [address, intConstant(offset), INT.add], offset: 0, cell };
}
