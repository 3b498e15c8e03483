/**
 * Compiles the engine's hot methods, and all that they call, from TypeScript to WebAssembly. What
 * lies outside the subset that docs/architecture.md describes fails the build, with its line.
 */
import ts from 'typescript';
import type { Entry } from '../src/engine/kernel/image.js';
import { webAssembly } from '../src/engine/kernel/web-assembly.js';
import { assemble, type Definition } from './assemble.js';
import { entryMethods, entryOf } from './entries.js';
import { Frame } from './frame.js';
import type { ShapeLayout } from './layout.js';
import { Source, type Routine } from './source.js';
import { compileBody, declareParameters } from './statements.js';
import { Unit } from './unit.js';
import { machineType, Refusal } from './values.js';

interface Compiled {
  /** The WebAssembly module, in base 64. */
  readonly code: string;
  /** JavaScript that declares `imageOf`, which makes an `Image` of the code. */
  readonly layout: string;
}

export function compile(paths: readonly string[]): Compiled {
  const unit = new Unit(new Source(paths));
  const methods = entryMethods(unit.source);
  const bytes = assemble(unit.imports, defineAll(unit, methods));
  // This throws if the module is invalid, which the engine would take for a lack of WebAssembly.
  new (webAssembly().Module)(bytes);
  const entries = methods.map((method) => entryOf(unit, method));
  return { code: Buffer.from(bytes).toString('base64'), layout: layoutText(unit, entries) };
}

/** Goes on after a routine that is refused, so as to report them all. */
function defineAll(unit: Unit, entries: readonly Routine[]): Definition[] {
  const definitions: Definition[] = [];
  const complaints = new Set<string>();
  unit.routines.push(...entries);
  for (const routine of unit.routines) {
    try {
      definitions.push(define(unit, routine, entries.includes(routine)));
    } catch (error) {
      complaints.add(error instanceof Refusal ? error.message : (error as Error).stack!);
    }
  }
  if (complaints.size > 0) {
    throw new Refusal([...complaints].join('\n'));
  }
  return definitions;
}

function define(unit: Unit, routine: Routine, isExported: boolean): Definition {
  const frame = new Frame(unit, routine);
  const parameterCount = declareParameters(frame).length;
  const body = compileBody(frame);
  const result = unit.source.resultKind(routine);
  return {
    name: routine.name!.getText(),
    parameters: frame.localTypes.slice(0, parameterCount),
    results: result === 'void' ? [] : [machineType(result)],
    locals: frame.localTypes.slice(parameterCount),
    isExported,
    body,
  };
}

/** Classes that have relatives are imported, so that their objects can be told apart. */
function layoutText(unit: Unit, entries: Entry[]): string {
  const { words, foreignMethods, layout, classes } = unit;
  const imports: string[] = [];
  const shapeText = ({ declaration, fields, size }: ShapeLayout): string => {
    const content = `size: ${size}, fields: ${JSON.stringify([...fields.values()])}`;
    if (!ts.isClassDeclaration(declaration) || !classes.needsTelling(declaration)) {
      return `{ ${content} }`;
    }
    const name = declaration.name!.text;
    imports.push(
      `import { ${name} } from ${JSON.stringify(declaration.getSourceFile().fileName)};`,
    );
    return `{ type: ${name}, ${content} }`;
  };
  const shapes = layout.shapes.map(shapeText);
  const rest = JSON.stringify({ entries, words, foreignMethods });
  const image = `{ code, ...${rest}, shapes: [${shapes}] }`;
  return [...imports, `const imageOf = (code) => (${image});`].join('\n');
}
