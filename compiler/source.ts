import ts from 'typescript';
import type { SlotKind } from '../src/engine/kernel/image.js';
import { refuse } from './values.js';

export type Routine = ts.FunctionDeclaration | ts.MethodDeclaration | ts.GetAccessorDeclaration;

const TYPED_ARRAYS: readonly SlotKind[] = ['Int8Array', 'Uint8Array', 'Int32Array', 'Float64Array'];

/** The files to compile from, and what TypeScript knows about them. */
export class Source {
  readonly files: readonly ts.SourceFile[];
  readonly checker: ts.TypeChecker;

  constructor(paths: readonly string[]) {
    const program = ts.createProgram(paths, {
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts'],
      types: [],
      strict: true,
    });
    this.checker = program.getTypeChecker();
    this.files = paths.map((path) => program.getSourceFile(path)!);
  }

  /** Looks through imports. */
  declarationOf(name: ts.Node): ts.Declaration | undefined {
    const symbol = this.checker.getSymbolAtLocation(name);
    const isImported = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0;
    return (isImported ? this.checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
  }

  /** Without `undefined`, and with `this` as its class. */
  objectType(type: ts.Type): ts.Type {
    return this.checker.getApparentType(type.getNonNullableType());
  }

  typeAt(node: ts.Node): ts.Type {
    return this.objectType(this.checker.getTypeAtLocation(node));
  }

  /** A `number` is a 32-bit integer, unless its declaration says `Float`. */
  kindOf(given: ts.Type, declaration: ts.Node): SlotKind {
    if (given.flags & ts.TypeFlags.Void) {
      return 'void';
    }
    const type = this.checker.getBaseTypeOfLiteralType(given.getNonNullableType());
    if (type.flags & ts.TypeFlags.NumberLike) {
      return (declaration as ts.HasType).type?.getText() === 'Float' ? 'float' : 'int';
    }
    if (type.flags & ts.TypeFlags.BooleanLike) {
      return 'boolean';
    }
    if (type.flags & ts.TypeFlags.StringLike) {
      return 'word';
    }
    const item = this.itemType(type);
    if (item !== undefined) {
      return item.flags & ts.TypeFlags.NumberLike ? 'intList' : 'objectList';
    }
    const name = type.symbol?.name === 'ArrayLike' ? 'Int32Array' : type.symbol?.name;
    if (type.getCallSignatures().length > 0 || name === undefined) {
      refuse(declaration, 'this type cannot be compiled');
    }
    const isForeign = type.symbol.getJsDocTags().some((tag) => tag.name === 'foreign');
    return TYPED_ARRAYS.find((kind) => kind === name) ?? (isForeign ? 'foreign' : 'object');
  }

  declaredKind(declaration: ts.Declaration): SlotKind {
    return this.kindOf(this.checker.getTypeAtLocation(declaration), declaration);
  }

  resultKind(routine: ts.SignatureDeclaration): SlotKind {
    return this.kindOf(this.checker.getSignatureFromDeclaration(routine)!.getReturnType(), routine);
  }

  /** What a plain array holds. */
  itemType(type: ts.Type): ts.Type | undefined {
    return this.checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  }
}

export function descendants(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) {
    node.forEachChild((child) => void nodes.push(child));
  }
  return nodes;
}
