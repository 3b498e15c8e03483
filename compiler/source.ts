import ts from 'typescript';
import type { SlotKind } from '../src/engine/kernel/image.js';
import { isNullable, isTypedArray, refuse } from './values.js';

export type Routine = ts.FunctionDeclaration | ts.MethodDeclaration | ts.GetAccessorDeclaration;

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

  /** The type that an object is passed, stored or returned as, if it is. */
  wantedType(node: ts.Expression): ts.Type | undefined {
    const { parent } = node;
    if (ts.isVariableDeclaration(parent) && parent.type === undefined) {
      return undefined;
    }
    const wanted = this.checker.getContextualType(node);
    if (wanted === undefined) {
      return ts.isConditionalExpression(parent) ? this.typeAt(parent) : undefined;
    }
    // `kernel.run` takes its receiver as any `object`.
    return wanted.flags & ts.TypeFlags.NonPrimitive ? undefined : this.objectType(wanted);
  }

  kindOf(type: ts.Type, declaration: ts.Node): SlotKind {
    if (type.flags & ts.TypeFlags.Void) {
      return 'void';
    }
    const kind = this.presentKind(type.getNonNullableType(), declaration);
    const allows = (flag: ts.TypeFlags): boolean =>
      membersOf(type).some(({ flags }) => flags & flag);
    if (allows(ts.TypeFlags.Null) || (allows(ts.TypeFlags.Undefined) && !isNullable(kind))) {
      refuse(declaration, 'only objects and strings can be undefined, and nothing can be null');
    }
    return kind;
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

  /** A `number` is a 32-bit integer, unless its declaration says `Float`. */
  private presentKind(given: ts.Type, declaration: ts.Node): SlotKind {
    const type = this.checker.getBaseTypeOfLiteralType(given);
    if (type.flags & ts.TypeFlags.NumberLike) {
      return this.mentionsFloat((declaration as ts.HasType).type) ? 'float' : 'int';
    }
    if (type.flags & ts.TypeFlags.BooleanLike) {
      return 'boolean';
    }
    if (type.flags & ts.TypeFlags.StringLike) {
      return 'word';
    }
    const item = this.itemType(type);
    if (item !== undefined) {
      const kind = this.kindOf(item, declaration);
      return kind === 'int' || kind === 'object'
        ? `${kind}List`
        : refuse(declaration, 'a plain array can hold only integers or objects');
    }
    const { symbol } = type;
    const name = symbol?.name === 'ArrayLike' ? 'Int32Array' : symbol?.name;
    if (isTypedArray(name)) {
      return name;
    }
    if (symbol === undefined || type.getCallSignatures().length > 0 || isBuiltIn(symbol)) {
      refuse(declaration, 'this type cannot be compiled');
    }
    return hasTag(symbol.declarations![0], 'foreign') ? 'foreign' : 'object';
  }

  /** Looks through aliases. To the checker, a `Float` is just a `number`. */
  private mentionsFloat(annotation: ts.TypeNode | undefined): boolean {
    const references = annotation ? descendants(annotation).filter(ts.isTypeReferenceNode) : [];
    return references
      .flatMap(({ typeName }) => this.declarationOf(typeName) ?? [])
      .filter(ts.isTypeAliasDeclaration)
      .some(({ name, type }) => name.text === 'Float' || this.mentionsFloat(type));
  }
}

/** Such as `Map` or `Uint32Array`. */
function isBuiltIn({ valueDeclaration }: ts.Symbol): boolean {
  return valueDeclaration?.getSourceFile().isDeclarationFile === true;
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function hasTag(declaration: ts.Node, name: string): boolean {
  return ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === name);
}

export function descendants(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) {
    node.forEachChild((child) => void nodes.push(child));
  }
  return nodes;
}
