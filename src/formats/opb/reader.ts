import { InputError, type SourceLocation } from '../../base/errors.js';
import { CONTROL_Z } from '../bytes/ascii.js';
import type { FormatReader, Input } from '../input.js';
import { MAX_NAMES } from '../limits.js';
import { Scanner } from '../scan/scanner.js';
import { buildProblem } from './build.js';
import { Draft } from './draft.js';
import { StatementParser } from './statements.js';
import { readToken } from './tokens.js';

/** A header is no longer than this. */
const LONGEST_HEADER = 200;

/** Reads OPB from chunks of UTF-8: finds its comments and its header, and passes the rest on. */
export class OpbReader implements FormatReader {
  private readonly scanner = new Scanner();
  private readonly draft = new Draft();
  private readonly parser = new StatementParser(this.scanner, this.draft);
  private lineHasTokens = false;
  private isInComment = false;
  /** Set while the current comment may be the header. */
  private comment: { text: string; location: SourceLocation } | undefined = undefined;

  write(chunk: Uint8Array): void {
    this.scanner.feed(chunk, () => this.scan());
  }

  end(): Input {
    const { draft } = this;
    this.scanner.close();
    this.scan();
    const warnings = this.parser.end();
    if (!draft.header && this.parser.isEmpty) {
      throw new InputError({
        message: 'the input has no OPB header and no constraints',
        hint: 'a constraint is written "+2 x1 -1 x2 >= 1 ;"',
      });
    }
    return { problem: buildProblem(draft, warnings), format: 'opb', warnings };
  }

  private scan(): void {
    const { scanner } = this;
    while (scanner.hasMore) {
      if (this.isInComment && !this.comment) {
        scanner.skipToLineBreak();
      } else {
        scanner.skipBlanks();
      }
      if (scanner.hasMore) {
        this.step();
      }
    }
  }

  private step(): void {
    const { scanner, parser, comment } = this;
    if (scanner.atLineBreak) {
      this.endComment();
      this.isInComment = false;
      this.lineHasTokens = false;
      scanner.passLineBreak();
    } else if (comment) {
      comment.text += ` ${scanner.word()}`;
      if (comment.text.length > LONGEST_HEADER) {
        this.endComment();
      }
    } else {
      const token = readToken(scanner);
      if (token === '*' && (!this.lineHasTokens || parser.isBetweenStatements)) {
        this.isInComment = true;
        if (parser.isEmpty && !this.draft.header) {
          this.comment = { text: '', location: scanner.locateWord() };
        }
      } else if (token !== CONTROL_Z) {
        this.lineHasTokens = true;
        parser.take(token);
      }
    }
  }

  private endComment(): void {
    if (!this.comment) {
      return;
    }
    const { text, location } = this.comment;
    this.comment = undefined;
    const counts = /^ #variable ?= ?(\d+)(?: #constraint ?= ?(\d+))?/.exec(text);
    if (!counts) {
      return;
    }
    const [, variables, constraints] = counts;
    if (Number(variables) > MAX_NAMES) {
      const message = `${variables} variables are past the limit of ${MAX_NAMES}`;
      throw new InputError({ message, location });
    }
    const constraintCount = constraints === undefined ? undefined : Number(constraints);
    this.draft.header = { variableCount: Number(variables), constraintCount, location };
  }
}
