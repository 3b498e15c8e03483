import { InputError } from '../../base/errors.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Source } from '../../queries/source.js';
import { refuse } from '../terminal/diagnostics.js';
import { readLiteralFormula, splitLiterals } from './literals.js';
import { splitFormulas } from './split-formulas.js';

/** What `--assume` was given, each with the words that the user wrote for it. */
export async function readAssumptions(
  texts: readonly string[],
  { specification, format }: Source,
): Promise<Map<FormulaRef, string>> {
  const read = format === 'fds' ? await formulaReader() : readLiteralFormula;
  const assumed = new Map<FormulaRef, string>();
  for (const word of splitList(texts, format)) {
    try {
      assumed.set(read(word, specification), word);
    } catch (error) {
      if (error instanceof InputError) {
        const [{ message, hint }] = error.diagnostics;
        refuse(`cannot assume "${word}": ${message}`, hint);
      }
      throw error;
    }
  }
  return assumed;
}

async function formulaReader(): Promise<typeof readLiteralFormula> {
  return (await import('../../queries/language.js')).readFormula;
}

/** The members of a flag's lists, which are written as in the input. */
export function splitList(texts: readonly string[], format: Source['format']): string[] {
  return texts.flatMap(format === 'fds' ? splitFormulas : splitLiterals);
}
