import type { Diagnostic } from '../../base/errors.js';
import type { Draft } from './draft.js';

const NUMBERED_NAME = /^(\D+)([1-9]\d{0,14})$/;
const USUAL_PREFIX = 'x';

/**
 * The names of all variables, in order. The header declares `x1` to `xN`, or the same with the
 * prefix that the file uses throughout. Names of any other kind keep their order of first use.
 */
export function variableNames({ names, header }: Draft, warnings: Diagnostic[]): string[] {
  const declared = header?.variableCount ?? 0;
  const used = [...names.keys()];
  const prefix = NUMBERED_NAME.exec(used[0] ?? '')?.[1] ?? USUAL_PREFIX;
  const isNumbered = used.every((name) => NUMBERED_NAME.exec(name)?.[1] === prefix);
  const all = isNumbered ? inNumberOrder(used, prefix, declared) : padded(used, declared);
  if (header && all.length > declared) {
    warnings.push({
      message: `the header's variable count is ${declared}, but ${all[declared]} occurs beyond those`,
      hint: 'the header may be wrong, or the file damaged',
      location: header.location,
    });
  }
  return all;
}

function inNumberOrder(used: readonly string[], prefix: string, declared: number): string[] {
  const beyond = Float64Array.from(used, (name) => Number(name.slice(prefix.length)))
    .filter((number) => number > declared)
    .sort();
  const numbers = Array.from({ length: declared }, (_, index) => index + 1);
  return [...numbers, ...beyond].map((number) => `${prefix}${number}`);
}

function padded(used: readonly string[], declared: number): string[] {
  const all = new Set(used);
  for (let number = 1; all.size < declared; number++) {
    all.add(`${USUAL_PREFIX}${number}`);
  }
  return [...all];
}
