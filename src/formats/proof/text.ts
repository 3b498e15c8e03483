import { IntVector } from '../../base/int-vector.js';
import { MAX_ATOMS } from '../../base/limits.js';
import { fromDimacs } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';
import { DIGIT_ZERO, isDigit, MINUS, SPACE } from '../ascii.js';
import { variableNamed } from '../dimacs/words.js';
import { Scanner } from '../scanner.js';
import { quoted } from '../text.js';
import { Transcoder } from '../transcoder.js';

const LONGEST_NUMERAL = String(MAX_ATOMS).length;
const DOS_END_MARK = '\x1a';

/** Reads DRAT as text, from chunks that may be cut anywhere. */
export class TextProofReader {
  private readonly scanner = new Scanner();
  private readonly transcoder = new Transcoder((bytes) => this.take(bytes));
  private readonly literals = new IntVector();
  private isDeletion = false;
  private inComment = false;

  constructor(private readonly log: ProofLog) {}

  write(chunk: Uint8Array): void {
    this.transcoder.write(chunk);
  }

  /** Says whether the last step was whole. */
  end(): boolean {
    this.transcoder.end();
    this.scanner.close();
    this.scan();
    return this.isBetweenSteps;
  }

  private get isBetweenSteps(): boolean {
    return this.literals.length === 0 && !this.isDeletion;
  }

  private take(bytes: Uint8Array): void {
    for (let taken = 0; taken < bytes.length; this.scan()) {
      taken += this.scanner.fill(bytes.subarray(taken));
    }
  }

  private scan(): void {
    const { scanner } = this;
    while (scanner.hasMore) {
      if (scanner.atLineBreak) {
        scanner.passLineBreak();
        this.inComment = false;
      } else if (this.inComment) {
        scanner.skipToLineBreak();
      } else if (!this.scanNumber()) {
        this.scanOther();
      }
    }
  }

  /** The usual word: a number within the limit. Says whether there was one. */
  private scanNumber(): boolean {
    const { scanner } = this;
    const { bytes } = scanner;
    const sign = bytes[scanner.position] === MINUS ? -1 : 1;
    const start = scanner.position + (sign < 0 ? 1 : 0);
    let end = start;
    let number = 0;
    while (isDigit(bytes[end]) && end - start < LONGEST_NUMERAL) {
      number = 10 * number + bytes[end++] - DIGIT_ZERO;
    }
    if (end === start || bytes[end] > SPACE || number > MAX_ATOMS || (number === 0 && sign < 0)) {
      return false;
    }
    scanner.position = bytes[end] === SPACE ? end + 1 : end;
    this.takeNumber(sign * number);
    return true;
  }

  private scanOther(): void {
    const { scanner } = this;
    const { position } = scanner;
    scanner.skipBlanks();
    if (scanner.position > position) {
      return;
    }
    const word = scanner.word();
    if (word === 'd' && this.isBetweenSteps) {
      this.isDeletion = true;
    } else if (word.startsWith('c') || word === 's' || word === DOS_END_MARK) {
      this.inComment = true;
    } else if (word === '0') {
      this.takeNumber(0);
    } else if (/^-?\d+$/.test(word)) {
      const variable = variableNamed(word.replace('-', ''), scanner);
      this.takeNumber(Math.sign(Number(word)) * (variable + 1));
    } else if (word !== '-' || scanner.position + 1 < scanner.limit) {
      // A minus sign at the very end is no fault of syntax: the file was cut there.
      throw scanner.error(
        `expected a literal, but found ${quoted(word)}`,
        'a step of a DRAT proof is "1 -2 0" or "d 1 -2 0"',
      );
    }
  }

  private takeNumber(number: number): void {
    const { literals, log } = this;
    if (number !== 0) {
      literals.push(fromDimacs(number));
      return;
    }
    if (this.isDeletion) {
      log.delete(literals.items, 0, literals.length);
    } else {
      log.add(literals.items, 0, literals.length);
    }
    literals.clear();
    this.isDeletion = false;
  }
}
