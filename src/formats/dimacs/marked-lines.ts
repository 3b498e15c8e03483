import { InputError } from '../../base/errors.js';
import { enforceHeapLimit, HEAP_BYTES } from '../scan/heap-limit.js';
import { quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';
import type { LineReader, RestOfLine } from '../scan/word-reader.js';
import type { Draft } from './draft.js';
import type { Mark } from './marks.js';

const COUNT_HINT = 'a count is written "k 2 1 2 3 0", "g 2 7 1 2 3 0" or "1 2 3 <= 2"';

/** Begins an `x`, `k`, `g` or `a` line. Gives the reader of its bound, if it has one. */
export function openMarkedClause(
  letter: string,
  scanner: Scanner,
  draft: Draft,
): LineReader | undefined {
  draft.closeAtLastLineEnd();
  refuseBareMark(scanner, draft);
  const mark = addMark(letter as Mark['kind'], scanner, draft);
  return letter === 'k' || letter === 'g' ? new LeadingBound(mark, scanner) : undefined;
}

/** For places where no literal can follow any more. */
export function refuseBareMark(scanner: Scanner, { openMark }: Draft): void {
  if (openMark) {
    throw new InputError({
      message: `the "${openMark.kind}" on line ${openMark.line} has no literals and no closing 0`,
      location: scanner.locateEndOfText(),
    });
  }
}

/** The bound after `k` or `g`. */
class LeadingBound implements LineReader {
  constructor(
    private readonly mark: Mark,
    private readonly scanner: Scanner,
  ) {}

  word(word: string): RestOfLine {
    this.mark.bound = boundNamed(word, this.scanner);
    return 'literals';
  }

  end(): void {
    throw missingBound(this.scanner);
  }
}

/** The rest of a line from its `<=` or `>=`. */
export class BoundLine implements LineReader {
  private readonly mark: Mark;
  private hasBound = false;

  constructor(
    opening: string,
    private readonly scanner: Scanner,
    draft: Draft,
  ) {
    const relation = opening.startsWith('<') ? '<=' : '>=';
    if (draft.openMark && !draft.lineHasNoLiteral) {
      draft.closeAtLastLineEnd();
    }
    if (draft.openMark || !draft.hasOpenClause) {
      throw scanner.error(`"${relation}" must follow plain literals, with no 0`, COUNT_HINT);
    }
    this.mark = addMark(relation, scanner, draft);
    draft.problem.clauses.close();
    draft.endsByBound++;
    if (opening !== relation) {
      this.word(opening.slice(relation.length));
    }
  }

  word(word: string): RestOfLine {
    if (!this.hasBound) {
      this.mark.bound = boundNamed(word, this.scanner);
      this.hasBound = true;
    } else if (word === 'c') {
      return 'comment';
    } else if (word !== '0') {
      throw this.scanner.error(`unexpected ${quoted(word)} after the bound`, COUNT_HINT);
    }
    return 'words';
  }

  end(): void {
    if (!this.hasBound) {
      throw missingBound(this.scanner);
    }
  }
}

function addMark(kind: Mark['kind'], { line }: Scanner, draft: Draft): Mark {
  const mark = { kind, line, clause: draft.problem.clauses.count, bound: 0 };
  draft.marks.push(mark);
  draft.heapBytes += heapBytesOf(kind);
  enforceHeapLimit(draft.heapBytes);
  return mark;
}

function heapBytesOf(kind: Mark['kind']): number {
  if (kind === 'x') {
    return HEAP_BYTES.xor;
  }
  return kind === 'a' ? HEAP_BYTES.call : HEAP_BYTES.count;
}

function boundNamed(word: string, scanner: Scanner): number {
  if (!/^[-+]?\d+$/.test(word)) {
    throw scanner.error(`expected a bound, but found ${quoted(word)}`, COUNT_HINT);
  }
  return Number(word);
}

function missingBound(scanner: Scanner): InputError {
  const location = scanner.locateEndOfText();
  return new InputError({ message: 'the bound is missing', hint: COUNT_HINT, location });
}
