import ts from 'typescript';
import type { ForeignMethod } from '../src/engine/kernel/image.js';
import type { Signature } from './assemble.js';
import { Classes } from './classes.js';
import { unsigned, type Code } from './code.js';
import { Layout } from './layout.js';
import { I32, OP } from './opcodes.js';
import { descendants, hasTag, type Routine, type Source } from './source.js';
import { machineType, refuse } from './values.js';

const ALLOCATORS: Signature[] = [
  { name: 'allocate', parameters: [I32, I32], results: [I32] },
  { name: 'resize', parameters: [I32, I32], results: [I32] },
];

/** What all the functions of the module share. */
export class Unit {
  readonly classes: Classes;
  readonly layout: Layout;
  readonly imports = [...ALLOCATORS];
  readonly foreignMethods: ForeignMethod[] = [];
  /** Those that are called somewhere rather than inlined. The list grows while it is compiled. */
  readonly routines: Routine[] = [];
  /** Strings are compared by their index here. Null stands for `undefined`. */
  readonly words: (string | null)[] = [null];

  constructor(readonly source: Source) {
    this.classes = new Classes(source);
    this.layout = new Layout(source, this.classes);
    for (const method of source.files.flatMap(descendants).filter(ts.isMethodSignature)) {
      if (hasTag(method.parent, 'foreign')) {
        this.importMethod(method);
      }
    }
  }

  call(routine: Routine): Code {
    return [OP.call, unsigned(this.imports.length + indexIn(this.routines, routine))];
  }

  callImport(name: string): Code {
    return [OP.call, unsigned(this.imports.findIndex((each) => each.name === name))];
  }

  word(text: string): number {
    return indexIn(this.words, text);
  }

  private importMethod(method: ts.MethodSignature): void {
    const name = method.name.getText();
    if (this.source.resultKind(method) !== 'void') {
      refuse(method, 'a foreign method must return nothing');
    }
    if (this.imports.some((each) => each.name === name)) {
      refuse(method, 'another foreign method has this name');
    }
    const parameters = method.parameters.map((each) => this.source.declaredKind(each));
    this.foreignMethods.push({ name, parameters });
    this.imports.push({ name, parameters: [I32, ...parameters.map(machineType)], results: [] });
  }
}

/** Adds the item if it is new. */
function indexIn<Item>(list: Item[], item: Item): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}
