import type { Diagnostic } from '../base/errors.js';
import { HashIndex, hashOf, NOT_FOUND } from '../problem/hash-index.js';
import { ShortNames } from './short-names.js';
import type { Source } from './source.js';

export const UNUSED = -1;

const NOT_PLAIN_ASCII = /[^ -~]/;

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
  private readonly index = new HashIndex();
  /** As they were written, the names of which a use without indices has been recorded. */
  private readonly settled = new ShortNames();
  private readonly warned = new Set<string>();

  intern(written: string, source: Source, offset: number): Name {
    const isQuoted = written.startsWith('`');
    const spelling = isQuoted ? written.slice(1, -1) : written;
    const text = isQuoted ? spelling.normalize('NFC') : plainSpelling(written);
    const name = this.find(text) ?? this.add(text, spelling);
    const confusion = this.confusionOf(name, spelling, isQuoted);
    if (confusion !== undefined && !this.warned.has(confusion)) {
      this.warned.add(confusion);
      this.warnings.push(source.diagnose(offset, confusion, 'spell them alike, or rename one'));
    }
    return name;
  }

  /** Records a use in the model's expressions, and gives the name's index. */
  use(written: string, source: Source, offset: number, isIndexed: boolean): number {
    // Most uses are repeats, which this settles without a look at a name or its text.
    const repeated = this.settled.find(written);
    if (repeated !== NOT_FOUND) {
      return repeated;
    }
    const name = this.intern(written, source, offset);
    if (name.firstUse === UNUSED) {
      name.firstUse = offset;
    }
    if (!isIndexed) {
      name.standsAlone = true;
      this.settled.add(written, name.index);
    }
    return name.index;
  }

  /** Says if two spellings are one name, or one spelling is two names. */
  private confusionOf(name: Name, spelling: string, isQuoted: boolean): string | undefined {
    if (spelling === name.spelling && !NOT_PLAIN_ASCII.test(spelling)) {
      return undefined;
    }
    if (!isQuoted && withPlainMarks(name.spelling) !== withPlainMarks(spelling)) {
      return `'${spelling}' and '${name.spelling}' are read as one name`;
    }
    const bare = this.find(plainSpelling(spelling));
    const quoted = this.find(spelling.normalize('NFC'));
    const areLookalikes = bare?.spelling === spelling && quoted !== undefined && quoted !== bare;
    return areLookalikes
      ? `'${spelling}' is '${bare.text}' without backquotes, and another name within them`
      : undefined;
  }

  private find(text: string): Name | undefined {
    const index = this.index.find(hashOf(text), (entry) => this.all[entry].text === text);
    return index === NOT_FOUND ? undefined : this.all[index];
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
    this.index.add(hashOf(text), name.index);
    return name;
  }
}

/** Undoes typesetting: subscripts, ligatures and mathematical italics. Superscripts stay apart. */
export function plainSpelling(word: string): string {
  if (!NOT_PLAIN_ASCII.test(word)) {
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
