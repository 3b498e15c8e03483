import type { Diagnostic } from '../base/errors.js';
import { HashIndex, hashOf, mix, NOT_FOUND } from '../problem/hash-index.js';
import { ASCII_COUNT, type Source } from './source.js';

export const UNUSED = -1;

/** At 7 bits each, this many characters fit into a safe integer. */
const LONGEST_PACKED = 7;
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
  /** By name, its `packed` text, once a use without indices has been recorded; else 0. */
  private readonly repeatKeys: number[] = [];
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
    const key = packed(written);
    const repeated = key === 0 ? NOT_FOUND : this.index.first(hashOfKey(key));
    if (repeated !== NOT_FOUND && this.repeatKeys[repeated] === key) {
      return repeated;
    }
    const name = this.intern(written, source, offset);
    if (name.firstUse === UNUSED) {
      name.firstUse = offset;
    }
    if (!isIndexed) {
      name.standsAlone = true;
      this.repeatKeys[name.index] = key;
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
    const index = this.index.find(hashOfName(text), (entry) => this.all[entry].text === text);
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
    this.repeatKeys.push(0);
    this.index.add(hashOfName(text), name.index);
    return name;
  }
}

/** A short ASCII text as one exact number. Any other text gives 0. */
function packed(text: string): number {
  let number = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ASCII_COUNT || index === LONGEST_PACKED) {
      return 0;
    }
    number = number * ASCII_COUNT + code;
  }
  return number;
}

function hashOfKey(key: number): number {
  return mix(mix(0, key | 0), (key / 2 ** 32) | 0);
}

function hashOfName(text: string): number {
  const key = packed(text);
  return key === 0 ? hashOf(text) : hashOfKey(key);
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
