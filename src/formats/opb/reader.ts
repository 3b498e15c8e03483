import { InputError, type SourceLocation } from '../../base/errors.js';
import { COLON, EQUALS_SIGN, FIRST_NON_ASCII, isDigit, SPACE } from '../ascii.js';
import type { FormatReader, Input } from '../input.js';
import { MAX_NAMES } from '../limits.js';
import { Scanner } from '../scanner.js';
import { CONTROL_Z } from '../text.js';
import { buildProblem } from './build.js';
import { Draft } from './draft.js';
import { StatementParser } from './statements.js';

/** Fits in the scanner's margin. */
const LONGEST_TOKEN = 200;
/** The first byte of a no-break space. */
const NO_BREAK_LEAD = 0xc2;

/** Reads OPB from chunks of UTF-8: finds its comments, its header and its tokens. */
export class OpbReader implements FormatReader {
  private readonly scanner = new Scanner();
  private readonly draft = new Draft();
  private readonly parser = new StatementParser(this.scanner, this.draft);
  private readonly signs = new Set(new TextEncoder().encode('+-*~;<>=,()#'));
  private lineHasTokens = false;
  private isInComment = false;
  /** Set while the current comment may be the header. */
  private comment: { text: string; location: SourceLocation } | undefined = undefined;

  write(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length;) {
      start += this.scanner.fill(chunk.subarray(start));
      this.scan();
    }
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
      if (comment.text.length > LONGEST_TOKEN) {
        this.endComment();
      }
    } else {
      const token = this.token();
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

  /** A sign, a relation, a run of digits, or a name with any colon after it. */
  private token(): string {
    const { bytes, position: start } = this.scanner;
    let end = start + 1;
    if (isDigit(bytes[start])) {
      while (isDigit(bytes[end]) && end - start <= LONGEST_TOKEN) {
        end++;
      }
    } else if (!this.signs.has(bytes[start])) {
      while (this.continuesName(bytes, end) && end - start <= LONGEST_TOKEN) {
        end++;
      }
    } else if (bytes[end] === EQUALS_SIGN && '<>'.includes(String.fromCharCode(bytes[start]))) {
      end++;
    }
    const token = this.scanner.takeWord(end);
    if (end - start > LONGEST_TOKEN) {
      throw this.scanner.error(`a name or number is past the limit of ${LONGEST_TOKEN} bytes`);
    }
    return token;
  }

  private continuesName(bytes: Uint8Array, place: number): boolean {
    const byte = bytes[place];
    if (byte >= FIRST_NON_ASCII) {
      return byte !== NO_BREAK_LEAD;
    }
    return byte > SPACE && !this.signs.has(byte) && bytes[place - 1] !== COLON;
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
