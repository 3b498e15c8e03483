import { MAX_PAGES } from '../src/engine/kernel/image.js';
import { bytesOf, unsigned, type Code } from './code.js';
import { OP } from './opcodes.js';

export interface Signature {
  readonly name: string;
  readonly parameters: readonly number[];
  readonly results: readonly number[];
}

export interface Definition extends Signature {
  readonly isExported: boolean;
  readonly locals: readonly number[];
  readonly body: Code;
}

const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { custom: 0, types: 1, imports: 2, functions: 3, exports: 7, code: 10 };
const FUNCTION_TYPE = 0x60;
const FUNCTION = 0;
const SHARED_MEMORY = [2, 3];
const FUNCTION_NAMES = 1;

/** A module whose functions are numbered in the order given, the imported ones first. */
export function assemble(imports: Signature[], definitions: Definition[]): Uint8Array {
  const all = [...imports, ...definitions];
  const indexOf = (signature: Signature): Code => unsigned(all.indexOf(signature));
  const memory = [text('host'), text('memory'), SHARED_MEMORY, 1, unsigned(MAX_PAGES)];
  const imported = imports.map((each) => [text('host'), text(each.name), FUNCTION, indexOf(each)]);
  const exported = definitions
    .filter((each) => each.isExported)
    .map((each) => [text(each.name), FUNCTION, indexOf(each)]);
  // Profilers show these.
  const names = vector(all.map((each) => [indexOf(each), text(each.name)]));
  const module = [
    PREAMBLE,
    [SECTION.types, sized(vector(all.map(typeOf)))],
    [SECTION.imports, sized(vector([memory, ...imported]))],
    [SECTION.functions, sized(vector(definitions.map(indexOf)))],
    [SECTION.exports, sized(vector(exported))],
    [SECTION.code, sized(vector(definitions.map(bodyOf)))],
    [SECTION.custom, sized([text('name'), FUNCTION_NAMES, sized(names)])],
  ];
  return Uint8Array.from(bytesOf(module));
}

function typeOf({ parameters, results }: Signature): Code {
  return [FUNCTION_TYPE, vector(parameters), vector(results)];
}

/** Locals are declared in runs of one type. */
function bodyOf({ locals, body }: Definition): Code {
  const runs: { count: number; type: number }[] = [];
  for (const type of locals) {
    if (runs.at(-1)?.type !== type) {
      runs.push({ count: 0, type });
    }
    runs[runs.length - 1].count++;
  }
  return sized([vector(runs.map(({ count, type }) => [unsigned(count), type])), body, OP.end]);
}

function vector(items: readonly Code[]): Code {
  return [unsigned(items.length), items];
}

function sized(content: Code): Code {
  return vector(bytesOf(content));
}

function text(name: string): Code {
  return vector([...new TextEncoder().encode(name)]);
}
