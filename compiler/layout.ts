import ts from 'typescript';
import type { Field, Slot, SlotKind } from '../src/engine/kernel/image.js';
import type { Classes } from './classes.js';
import type { Source } from './source.js';
import { refuse } from './values.js';

const TAG_BYTES = 4;

interface UsedField extends Field {
  isWritten: boolean;
}

/** The fields of one class, or of one type of plain objects, that compiled code uses. */
export interface ShapeLayout {
  readonly declaration: ts.Declaration;
  readonly fields: Map<string, UsedField>;
  size: number;
}

/**
 * Where objects keep their fields. A field gets its place when it is first used: the first offset
 * that is free in every class which has it.
 */
export class Layout {
  /** The classes first, in their order. */
  readonly shapes: ShapeLayout[];

  constructor(
    private readonly source: Source,
    private readonly classes: Classes,
  ) {
    this.shapes = classes.all.map(emptyShape);
  }

  field(owner: ts.Type, property: ts.Symbol, node: ts.Node): UsedField {
    const { name } = property;
    const declaration = property.declarations?.[0];
    if (this.classes.versionsOf(owner, name).some(ts.isAccessor)) {
      refuse(node, 'an accessor cannot stand in for a field');
    }
    const shapes = this.shapesWith(this.declaringType(owner, declaration), name);
    const known = shapes[0]?.fields.get(name);
    if (shapes.some((shape) => shape.fields.get(name) !== known)) {
      refuse(node, 'related classes declare this field twice');
    }
    if (known !== undefined) {
      return known;
    }
    const type = this.source.checker.getTypeOfSymbol(property);
    const slot = this.slot(this.source.kindOf(type, declaration ?? node), type);
    const bytes = slot.kind === 'float' ? 8 : 4;
    const offset = bytes * Math.ceil(Math.max(0, ...shapes.map(({ size }) => size)) / bytes);
    const field = { ...slot, name, offset, isWritten: false };
    for (const shape of shapes) {
      shape.fields.set(name, field);
      shape.size = offset + bytes;
    }
    return field;
  }

  slot(kind: SlotKind, type: ts.Type): Slot {
    if (kind !== 'object' && kind !== 'objectList') {
      return { kind };
    }
    const object = this.source.objectType(this.source.itemType(type) ?? type);
    return { kind, shapes: this.shapesOf(object).map((shape) => this.shapes.indexOf(shape)) };
  }

  /** An inherited field belongs to all heirs of the class that declares it. */
  private declaringType(owner: ts.Type, declaration: ts.Declaration | undefined): ts.Type {
    const member = declaration && ts.isParameter(declaration) ? declaration.parent : declaration;
    const parent = member?.parent;
    return parent && ts.isClassDeclaration(parent) ? this.source.typeAt(parent) : owner;
  }

  /** A field that an interface names as well must have one place in all who implement that. */
  private shapesWith(owner: ts.Type, name: string): ShapeLayout[] {
    const types = this.shapesOf(owner)
      .flatMap(({ declaration }) => this.classes.lineage(declaration))
      .filter(ts.isInterfaceDeclaration)
      .map((declaration) => this.source.typeAt(declaration))
      .filter((type) => type.getProperty(name));
    return [...new Set([owner, ...types].flatMap((type) => this.shapesOf(type)))];
  }

  private shapesOf(type: ts.Type): ShapeLayout[] {
    const instances = this.classes.instancesOf(type);
    if (instances.length > 0 || type.isClass()) {
      return instances.map((each) => this.shapes[this.classes.all.indexOf(each)]);
    }
    const plain = type.symbol.declarations![0];
    if (!this.shapes.some(({ declaration }) => declaration === plain)) {
      this.shapes.push(emptyShape(plain));
    }
    return this.shapes.filter(({ declaration }) => declaration === plain);
  }
}

function emptyShape(declaration: ts.Declaration): ShapeLayout {
  return { declaration, fields: new Map(), size: TAG_BYTES };
}
