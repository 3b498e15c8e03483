import { Lexer, type IToken, type TokenType } from 'chevrotain';
import { plainSpelling } from '../name-table.js';
import { Token } from './tokens.js';

/** Characters lexed at a time, so that tokens die young and the work can pause. */
const SLICE_LENGTH = 8192;

export function retype(token: IToken, type: TokenType): void {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx as number;
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

/** Splits text into tokens, comments and line ends included. Every character is part of one. */
export class Tokenizer {
  private readonly lexer: Lexer;
  private readonly wordsInAnyCase = new Map([
    ['not', Token.Not],
    ['and', Token.AndWord],
    ['or', Token.OrWord],
    ['xor', Token.XorWord],
    ['implies', Token.ImpliesWord],
    ['iff', Token.IffWord],
    ['true', Token.True],
    ['false', Token.False],
  ]);
  private readonly lowercaseWords = new Map([
    ['forall', Token.Forall],
    ['exists', Token.Exists],
    ['in', Token.In],
    ['for', Token.For],
    ['where', Token.Where],
    ['mod', Token.Mod],
  ]);

  constructor({ validate = false } = {}) {
    this.lexer = new Lexer(Token.lexed, {
      positionTracking: 'onlyOffset',
      skipValidations: !validate,
    });
  }

  *slices(text: string): Generator<IToken[]> {
    let start = 0;
    let length = SLICE_LENGTH;
    while (start < text.length) {
      const { tokens } = this.lexer.tokenize(text.slice(start, start + length));
      // The cut may have split a token, even in two, as with `-->`. The next slice starts there.
      const unsure = start + length < text.length ? tokens.splice(-2) : [];
      for (const token of tokens) {
        token.startOffset += start;
        if (token.tokenType === Token.Word) {
          this.reserve(token);
        }
      }
      yield tokens;
      const advance = unsure.at(0)?.startOffset ?? length;
      start += advance;
      length = advance === 0 ? 2 * length : SLICE_LENGTH;
    }
  }

  private reserve(token: IToken): void {
    // No reserved word ends in a digit, and most names in generated formulas do.
    if (token.image[token.image.length - 1] > '9') {
      const word = plainSpelling(token.image);
      const type = this.lowercaseWords.get(word) ?? this.wordsInAnyCase.get(word.toLowerCase());
      if (type) {
        retype(token, type);
      }
    }
  }
}
