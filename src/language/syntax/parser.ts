import { EOF, type IRecognitionException, type IToken } from 'chevrotain';
import { InputError, type Diagnostic } from '../../base/errors.js';
import { MAX_ERRORS } from '../limits.js';
import { Step, type Builder } from './builder.js';
import { Grammar } from './grammar.js';
import { explainUnexpected } from './mends.js';
import { takePlainToken } from './shortcut.js';
import { Token } from './tokens.js';

/** What lasts from one batch of a text's tokens to the next. */
export interface Reading {
  readonly builder: Builder;
  readonly errors: Diagnostic[];
  /** The last token of the batch before. */
  previous: IToken | undefined;
  /** Whether the rest of a faulty statement is being passed over. */
  isRecovering: boolean;
}

/** Runs the grammar's rules over batches of tokens. After an error, it resumes at the next statement. */
export class Parser extends Grammar {
  private reading!: Reading;

  constructor({ validate = false } = {}) {
    super(validate);
    this.performSelfAnalysis();
  }

  read(tokens: IToken[], reading: Reading): void {
    const last = tokens.at(-1);
    this.reading = reading;
    this.builder = reading.builder;
    this.input = tokens;
    this.batch();
    reading.previous = last ?? reading.previous;
  }

  private readonly batch = this.RULE('batch', () => {
    this.ACTION(() => {
      while (this.LA(1).tokenType !== EOF) {
        if (this.reading.isRecovering) {
          this.reading.isRecovering = this.LA(1).tokenType !== Token.End;
          this.SKIP_TOKEN();
        } else {
          this.takeStep();
        }
      }
    });
  });

  private takeStep(): void {
    const { builder, errors } = this.reading;
    try {
      this.SUBRULE(this.rules[builder.step]);
      if (builder.step === Step.Operator && this.LA(0).tokenType === Token.Word) {
        this.takeShortcut();
      }
    } catch (error) {
      errors.push(this.diagnose(error));
      builder.step = Step.Statement;
      const hasEnded = error instanceof InputError && this.LA(0).tokenType === Token.End;
      this.reading.isRecovering = !hasEnded;
      if (errors.length >= MAX_ERRORS) {
        throw new InputError([...errors, { message: 'too many errors; the rest was not read' }]);
      }
    }
  }

  /** Where a name has been read, more plain tokens are likely to follow. */
  private takeShortcut(): void {
    let token = this.LA(1);
    while (takePlainToken(this.builder, token, this.LA(2))) {
      token = this.SKIP_TOKEN();
    }
  }

  private diagnose(error: unknown): Diagnostic {
    if (error instanceof InputError) {
      return error.diagnostics[0];
    }
    if (!(error instanceof Error && 'token' in error)) {
      throw error;
    }
    const { token, message } = error as IRecognitionException;
    return this.explain(token, this.LA(0), message);
  }

  protected explain(token: IToken, before: IToken, expected: string): Diagnostic {
    const previous = before.tokenType === EOF ? this.reading.previous : before;
    return explainUnexpected(this.builder.program.source, token, previous, expected);
  }
}
