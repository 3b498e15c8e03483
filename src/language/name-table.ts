import type { Diagnostic } from '../base/errors.js';
import type { Source } from './source.js';

export const UNUSED = -1;

/** One name, wherever it occurs. */
export interface Name {
  readonly index: number;
  readonly text: string;
  /** How it was first written, without backquotes. */
  readonly spelling: string;
  /** The offset of its first use in the model's expressions, or `UNUSED`. */
  firstUse: number;
  /** Whether some use of it has no indices. */
  standsAlone: boolean;
  /** What may give it a meaning, if anything does. */
  origin: 'statement' | 'set' | 'loop' | undefined;
}

/** The names of a model and of the values given for its parameters. */
export class NameTable {
  readonly all: Name[] = [];
  readonly warnings: Diagnostic[] = [];
  private readonly byText = new Map<string, Name>();
  private readonly warned = new Set<Name>();

  intern(written: string, source: Source, offset: number): Name {
    const known = this.byText.get(written);
    if (known && known.spelling === written) {
      return known;
    }
    const isQuoted = written.startsWith('`');
    const spelling = isQuoted ? written.slice(1, -1) : written;
    const text = isQuoted ? spelling.normalize('NFC') : plainSpelling(written);
    const name = (text === written ? known : this.byText.get(text)) ?? this.add(text, spelling);
    if (!this.warned.has(name) && name.spelling !== spelling && !isQuoted) {
      this.warnOfSpellings(name, spelling, source, offset);
    }
    return name;
  }

  private warnOfSpellings(name: Name, spelling: string, source: Source, offset: number): void {
    if (withPlainMarks(name.spelling) !== withPlainMarks(spelling)) {
      this.warned.add(name);
      const message = `'${spelling}' and '${name.spelling}' are read as one name`;
      this.warnings.push(source.diagnose(offset, message, 'spell them alike, or rename one'));
    }
  }

  private add(text: string, spelling: string): Name {
    const name: Name = {
      index: this.all.length,
      text,
      spelling,
      firstUse: UNUSED,
      standsAlone: false,
      origin: undefined,
    };
    this.all.push(name);
    this.byText.set(text, name);
    return name;
  }
}

/** Undoes typesetting: subscripts, ligatures and mathematical italics. Superscripts stay apart. */
export function plainSpelling(word: string): string {
  if (!/[^ -~]/.test(word)) {
    return word;
  }
  return withPlainMarks(word).replace(/[^²³¹⁰-ⁿ]+/g, (run) => run.normalize('NFKC'));
}

function withPlainMarks(word: string): string {
  return word
    .replaceAll('\u00ad', '')
    .replace(/[′’ʹ]/g, "'")
    .replaceAll('″', "''")
    .replaceAll('‴', "'''")
    .normalize('NFC');
}
