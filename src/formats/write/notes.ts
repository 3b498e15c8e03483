import type { Lit } from '../../base/literal.js';
import type { Value } from '../../problem/values.js';
import type { Var } from '../../problem/variables.js';
import type { ByteWriter } from '../bytes/byte-writer.js';

/** The literals all hold just when the variable so named has the value or, without one, is true. */
export interface NameLine {
  readonly literals: readonly Lit[];
  readonly name: string;
  readonly value?: Value;
}

/** What a file says in comments. */
export interface Notes {
  readonly names?: Iterable<NameLine>;
  readonly projection?: readonly Var[];
}

/** Some readers have a fixed buffer for comment lines. */
const VARIABLES_PER_LINE = 100;

/** What JSON leaves alone, but an editor or a terminal may take for a line break or a command. */
const UNSAFE_IN_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff]/g;

/** The user's text comes last and in quotes, so no name can pass for a directive. */
export function writeNames(
  writer: ByteWriter,
  { names = [] }: Notes,
  commentMark: string,
  spell: (literal: Lit) => string,
): void {
  for (const { literals, name, value } of names) {
    const meaning = value === undefined ? [toJson(name)] : [toJson(name), '=', toJson(value)];
    writer.text(`${[commentMark, 'name', ...literals.map(spell), ...meaning].join(' ')}\n`);
  }
}

export function writeProjection(writer: ByteWriter, { projection }: Notes): void {
  if (projection === undefined) {
    return;
  }
  // An empty projection still takes a line.
  for (let start = 0; start < Math.max(1, projection.length); start += VARIABLES_PER_LINE) {
    const shown = projection.slice(start, start + VARIABLES_PER_LINE);
    writer.ascii(`c p show ${shown.map((variable) => `${variable + 1} `).join('')}0\n`);
  }
}

function toJson(value: Value): string {
  return JSON.stringify(value).replace(
    UNSAFE_IN_JSON,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
