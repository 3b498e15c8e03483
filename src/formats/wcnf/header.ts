import { InputError, type SourceLocation } from '../../base/errors.js';
import { MAX_ATOMS } from '../../base/limits.js';
import type { LineReader } from '../dimacs/lines.js';
import type { Scanner } from '../scanner.js';
import { isNumeral, quoted } from '../text.js';

const HINT = 'the header is "p wcnf VARIABLES CLAUSES TOP", and TOP may be left out';
const MOST_NUMBERS = 3;

/** `p wcnf VARIABLES CLAUSES TOP` */
export class WcnfHeader implements LineReader {
  readonly location: SourceLocation;
  variableCount = 0;
  clauseCount = 0;
  /** The least weight of a hard clause. It is often too large for a number. */
  top: bigint | number = Infinity;
  private hasKind = false;
  private readonly numerals: string[] = [];

  constructor(private readonly scanner: Scanner) {
    this.location = scanner.locateWord();
  }

  word(word: string): boolean {
    const { scanner, numerals } = this;
    if (!this.hasKind) {
      if (word.toLowerCase() !== 'wcnf') {
        throw scanner.error(`expected weighted CNF, but the header says ${quoted(word)}`, HINT);
      }
      this.hasKind = true;
      return true;
    }
    if (word === 'c') {
      return false;
    }
    if (numerals.length === MOST_NUMBERS || !isNumeral(word)) {
      throw scanner.error(`unexpected ${quoted(word)} in the header`, HINT);
    }
    if (numerals.length === 0 && Number(word) > MAX_ATOMS) {
      throw scanner.error(`${word} variables are past the limit of ${MAX_ATOMS}`);
    }
    numerals.push(word);
    return true;
  }

  end(): void {
    const [variables, clauses, top] = this.numerals;
    if (clauses === undefined) {
      const { location } = this;
      throw new InputError({ message: 'the header is incomplete', hint: HINT, location });
    }
    this.variableCount = Number(variables);
    this.clauseCount = Number(clauses);
    this.top = top === undefined ? Infinity : weightNamed(top);
  }
}

/** Exact, however long the numeral is. */
export function weightNamed(numeral: string): bigint | number {
  const weight = Number(numeral);
  return Number.isSafeInteger(weight) ? weight : BigInt(numeral);
}
