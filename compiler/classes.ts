import ts from 'typescript';
import type { Source } from './source.js';

/** Which classes extend or implement which. */
export class Classes {
  /** The concrete ones. An object's first slot holds its class's index here. */
  readonly all: ts.ClassDeclaration[];
  private readonly inUse = new Set<ts.ClassDeclaration>();

  constructor(private readonly source: Source) {
    this.all = source.files
      .flatMap((file) => file.statements.filter(ts.isClassDeclaration))
      .filter((each) => (ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Abstract) === 0);
  }

  /** The classes that an object of this type may have in compiled code. */
  instancesOf(type: ts.Type): ts.ClassDeclaration[] {
    const declaration = type.symbol.declarations![0];
    const instances = this.all.filter(
      (each) => this.lineage(each).includes(declaration) && isCompiled(each),
    );
    instances.forEach((each) => this.inUse.add(each));
    return instances;
  }

  /** Whether an object of this class could be taken for one of another. */
  needsTelling(declaration: ts.ClassDeclaration): boolean {
    const own = this.lineage(declaration);
    const isRelative = (other: ts.ClassDeclaration): boolean =>
      other !== declaration && this.lineage(other).some((parent) => own.includes(parent));
    return this.inUse.has(declaration) && this.all.some(isRelative);
  }

  /** The type's own declaration, and those of everything that it extends or implements. */
  lineage(declaration: ts.Declaration): ts.Declaration[] {
    const clauses = (declaration as ts.ClassDeclaration).heritageClauses ?? [];
    const parents = clauses
      .flatMap((clause) => clause.types)
      .map((parent) => this.source.declarationOf(parent.expression)!);
    return [declaration, ...parents.flatMap((parent) => this.lineage(parent))];
  }
}

/** While an object of a class with this tag is within reach, the engine runs as JavaScript. */
function isCompiled(declaration: ts.ClassDeclaration): boolean {
  return !ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'notCompiled');
}
