import ts from 'typescript';
import { hasTag, membersOf, type Source } from './source.js';
import { refuse } from './values.js';

/** Which classes extend or implement which. */
export class Classes {
  /** The concrete ones. An object's first slot holds its class's index here. */
  readonly all: ts.ClassDeclaration[];
  private readonly inUse = new Set<ts.ClassDeclaration>();
  /** The checker is slow to resolve a name, and these are asked for all the time. */
  private readonly lineages = new Map<ts.Declaration, ts.Declaration[]>();

  constructor(private readonly source: Source) {
    this.all = source.files
      .flatMap((file) => file.statements.filter(ts.isClassDeclaration))
      .filter((each) => (ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Abstract) === 0);
  }

  /**
   * The classes that an object of this type may have in compiled code. While one of a class tagged
   * `@notCompiled` is within reach, the engine runs as JavaScript.
   */
  instancesOf(type: ts.Type): ts.ClassDeclaration[] {
    const declaration = type.symbol.declarations![0];
    const instances = this.heirsOf(declaration).filter((each) => !hasTag(each, 'notCompiled'));
    instances.forEach((each) => this.inUse.add(each));
    return instances;
  }

  /** A member as each of the type's instances declares or inherits it. */
  versionsOf(type: ts.Type, name: string): ts.Declaration[] {
    return this.instancesOf(type).map(
      (each) => this.source.typeAt(each).getProperty(name)!.declarations![0],
    );
  }

  /** TypeScript lets an object pass for any type with its members, whose fields lie elsewhere. */
  checkKinship(node: ts.Expression): void {
    const { source } = this;
    const wantedType = source.wantedType(node);
    if (wantedType === undefined) {
      return;
    }
    const declarationOf = (type: ts.Type): ts.Declaration | undefined =>
      source.objectType(source.itemType(type) ?? type).symbol?.declarations?.[0];
    const wanted = declarationOf(wantedType);
    const isKin = (own: ts.Declaration | undefined): boolean =>
      own !== undefined &&
      (own === wanted || (this.heirsOf(own).length > 0 && this.lineage(own).includes(wanted!)));
    if (!membersOf(source.typeAt(node)).map(declarationOf).every(isKin)) {
      refuse(node, 'an object can pass only for a type that its class extends or implements');
    }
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
    const known = this.lineages.get(declaration);
    if (known !== undefined) {
      return known;
    }
    const clauses = (declaration as ts.ClassDeclaration).heritageClauses ?? [];
    const parents = clauses
      .flatMap((clause) => clause.types)
      .map((parent) => this.source.declarationOf(parent.expression)!);
    const lineage = [declaration, ...parents.flatMap((parent) => this.lineage(parent))];
    this.lineages.set(declaration, lineage);
    return lineage;
  }

  /** A concrete class is among its own. */
  private heirsOf(declaration: ts.Declaration): ts.ClassDeclaration[] {
    return this.all.filter((each) => this.lineage(each).includes(declaration));
  }
}
