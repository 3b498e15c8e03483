import { InputError, type SourceLocation } from '../../base/errors.js';
import { MAX_ATOMS } from '../../base/limits.js';
import type { Var } from '../../problem/variables.js';
import type { Scanner } from '../scanner.js';
import { isNumeral, quoted } from '../text.js';
import type { Draft } from './draft.js';
import { variableNamed } from './words.js';

/** Reads a line that is no clause, word by word, since a line may be longer than any buffer. */
export interface LineReader {
  /** Takes the next word, and says whether the rest of the line matters. */
  word(word: string): boolean;
  end(): void;
  /** Set once the rest of the line is literals. */
  readonly yieldsToLiterals?: boolean;
}

const PROJECTION_OPENINGS = ['c ind', 'c p show'];
const BOOLEAN_KINDS = ['cnf', 'cnf+', 'knf', 'xcnf', 'xnf', 'inccnf'];
const HEADER_HINT = 'the header is "p cnf VARIABLES CLAUSES"';
const DOMAIN_HINT = 'a domain is declared as "d VARIABLE SIZE", with no closing 0';

/** `p cnf VARIABLES CLAUSES`, or `p inccnf` */
export class HeaderLine implements LineReader {
  private readonly location: SourceLocation;
  private kind: string | undefined = undefined;
  private readonly counts: number[] = [];

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
    private readonly useDomains: () => void,
  ) {
    this.location = scanner.locateWord();
  }

  word(word: string): boolean {
    if (this.kind === undefined) {
      this.readKind(word);
      return true;
    }
    if (word === 'c') {
      return false;
    }
    if (this.counts.length === 2 || !isNumeral(word)) {
      throw this.scanner.error(`unexpected ${quoted(word)} in the header`, HEADER_HINT);
    }
    if (this.counts.length === 0 && Number(word) > MAX_ATOMS) {
      throw this.scanner.error(`${word} variables are past the limit of ${MAX_ATOMS}`);
    }
    this.counts.push(Number(word));
    return true;
  }

  end(): void {
    const { draft, location } = this;
    if (this.kind === 'inccnf') {
      draft.allowsCalls = true;
    }
    if (this.kind === 'inccnf' && this.counts.length === 0) {
      if (draft.hasHeader && draft.hasClauses) {
        throw new InputError({ message: 'a second header follows the first', location });
      }
      draft.hasIncrementalHeader = true;
      return;
    }
    if (this.counts.length < 2) {
      throw new InputError({ message: 'the header is incomplete', hint: HEADER_HINT, location });
    }
    const [variableCount, clauseCount] = this.counts;
    const first = draft.header;
    const repeatsFirst =
      first?.variableCount === variableCount && first.clauseCount === clauseCount;
    if (first && (draft.hasClauses || !repeatsFirst)) {
      throw new InputError({
        message: `a second header follows the one on line ${first.location.line}`,
        hint: 'a file holds one problem; to merge two, give them one header',
        location,
      });
    }
    draft.header = { variableCount, clauseCount, location };
  }

  private readKind(word: string): void {
    const kind = word.toLowerCase();
    if (kind === 'mvcnf') {
      this.useDomains();
    } else if (kind === 'wcnf') {
      const hint = 'put the header first, and give the format as wcnf or not at all';
      throw this.scanner.error('this header is for weighted CNF', hint);
    } else if (!BOOLEAN_KINDS.includes(kind)) {
      throw this.scanner.error(`unknown kind of problem ${quoted(word)}`, HEADER_HINT);
    }
    this.kind = kind;
  }
}

/** `d VARIABLE SIZE` */
export class DomainLine implements LineReader {
  private variable: Var | undefined = undefined;
  private isComplete = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {}

  word(word: string): boolean {
    const { scanner, draft } = this;
    if (word === 'c') {
      return false;
    }
    if (this.variable !== undefined && !this.isComplete && /^(-\d+|0+)$/.test(word)) {
      throw scanner.error(`a domain's size must be at least 1, but is ${word}`, DOMAIN_HINT);
    }
    if (this.isComplete || !isNumeral(word)) {
      throw scanner.error(`unexpected ${quoted(word)} in a "d" line`, DOMAIN_HINT);
    }
    if (this.variable === undefined) {
      this.variable = variableNamed(word, scanner);
      draft.mention(this.variable);
    } else {
      draft.domains.declare(this.variable, Number(word), draft.hasClauses, scanner);
      this.isComplete = true;
    }
    return true;
  }

  end(): void {
    if (!this.isComplete) {
      const location = this.scanner.locateEndOfText();
      throw new InputError({ message: 'the "d" line is incomplete', hint: DOMAIN_HINT, location });
    }
  }
}

/** A comment, which may turn out to be `c ind 1 2 0` or `c p show 1 2 0`. */
export class CommentLine implements LineReader {
  private opening = 'c';
  /** Set from the first number of a projection on. */
  private variables: Var[] | undefined = undefined;
  private isClosed = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {}

  word(word: string): boolean {
    if (!PROJECTION_OPENINGS.includes(this.opening)) {
      this.opening += ` ${word}`;
      return PROJECTION_OPENINGS.some((opening) => opening.startsWith(this.opening));
    }
    if (this.isClosed && !isNumeral(word)) {
      return false;
    }
    if (this.isClosed || !isNumeral(word)) {
      this.giveUp(word);
      return false;
    }
    this.variables ??= [];
    this.isClosed = Number(word) === 0;
    if (!this.isClosed) {
      this.variables.push(variableNamed(word, this.scanner));
    }
    return true;
  }

  end(): void {
    if (this.variables) {
      const projection = (this.draft.projection ??= []);
      for (const variable of this.variables) {
        projection.push(variable);
        this.draft.mention(variable);
      }
    }
  }

  private giveUp(word: string): void {
    if (this.variables || /^-\d+$/.test(word)) {
      this.draft.warn({
        message: `this line is taken for a comment, not a projection, because of ${quoted(word)}`,
        hint: `a projection is written "${this.opening} 1 2 0"`,
        location: this.scanner.locateWord(),
      });
    }
    this.variables = undefined;
  }
}

/** A line of which nothing more matters. */
export const IGNORED_LINE: LineReader = { word: () => false, end: () => {} };
