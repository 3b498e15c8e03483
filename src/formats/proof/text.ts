import { IntVector } from '../../base/int-vector.js';
import { fromDimacs } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';
import { CONTROL_Z } from '../bytes/ascii.js';
import { Transcoder } from '../bytes/transcoder.js';
import { mayOpenComment, numberNamed, scanNumber } from '../dimacs/words.js';
import { quoted } from '../scan/lines.js';
import { IGNORED_LINE, WordReader, type LineReader } from '../scan/word-reader.js';

/** Reads DRAT as text, from chunks that may be cut anywhere. */
export class TextProofReader extends WordReader {
  private readonly transcoder = new Transcoder((bytes) => super.write(bytes));
  private readonly literals = new IntVector();
  private isDeletion = false;
  private endsInsideLiteral = false;

  constructor(private readonly log: ProofLog) {
    super();
  }

  override write(chunk: Uint8Array): void {
    this.transcoder.write(chunk);
  }

  /** Says whether the last step was whole. */
  end(): boolean {
    this.transcoder.end();
    this.scanToEnd();
    return this.isBetweenSteps && !this.endsInsideLiteral;
  }

  protected scanLiterals(): void {
    const { scanner } = this;
    while (scanner.hasMore) {
      const number = scanNumber(scanner);
      if (number !== undefined) {
        this.takeNumber(number);
      } else if (scanner.atLineBreak) {
        scanner.passLineBreak();
      } else {
        return;
      }
    }
  }

  protected readWord(word: string): LineReader | undefined {
    const { scanner } = this;
    if (word === 'd' && this.isBetweenSteps) {
      this.isDeletion = true;
    } else if (mayOpenComment(word) || word === 's' || word === CONTROL_Z) {
      return IGNORED_LINE;
    } else if (word === '-' && scanner.atEndOfText) {
      this.endsInsideLiteral = true;
    } else {
      this.takeNumber(numberNamed(word, scanner) ?? this.refuse(word));
    }
    return undefined;
  }

  private get isBetweenSteps(): boolean {
    return this.literals.length === 0 && !this.isDeletion;
  }

  private refuse(word: string): never {
    throw this.scanner.error(
      `expected a literal, but found ${quoted(word)}`,
      'a step of a DRAT proof is "1 -2 0" or "d 1 -2 0"',
    );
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
