import type { IToken, TokenType } from 'chevrotain';
import { plainSpelling } from '../name-table.js';
import { ASCII_COUNT } from '../source.js';
import { SymbolTree } from './symbol-tree.js';
import { Token } from './tokens.js';

/** Characters lexed at a time, so that tokens die young and the work can pause. */
const SLICE_LENGTH = 2048;

const SPACE = 0x20;
const PRIME = 0x27;
const DIGIT_NINE = 0x39;

export function makeToken(tokenType: TokenType, image: string, startOffset: number): IToken {
  return { image, startOffset, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx as number };
}

export function retype(token: IToken, type: TokenType): void {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx as number;
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

/**
 * Splits text into tokens, comments and line ends included. Only spaces are part of none. Symbols
 * and ASCII words, which are nearly all of a large text, are read without a regular expression.
 */
export class Lexer {
  private readonly symbols = new SymbolTree();
  private readonly isInWord = Uint8Array.from({ length: ASCII_COUNT }, (_, code) =>
    Number(/[\w$@]/.test(String.fromCharCode(code))),
  );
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

  constructor() {
    Token.symbols.forEach((spelling) => this.symbols.add(spelling));
  }

  /** Hands over the tokens that start within one slice, and says where the next slice starts. */
  scan(text: string, start: number, receiver: { take(token: IToken): void }): number {
    const end = Math.min(text.length, start + SLICE_LENGTH);
    let offset = start;
    while (offset < end) {
      const code = text.charCodeAt(offset);
      if (code === SPACE) {
        offset++;
        continue;
      }
      const token =
        this.symbolAt(text, offset) ??
        this.asciiWordAt(text, offset, code) ??
        this.matchAt(text, offset);
      if (token.tokenType !== Token.Space) {
        receiver.take(token);
      }
      offset = endOf(token);
    }
    return offset;
  }

  private symbolAt(text: string, offset: number): IToken | undefined {
    const symbol = this.symbols.longestAt(text, offset);
    const isComment = symbol?.type === Token.Divide && text[offset + 1] === '/';
    return symbol && !isComment ? makeToken(symbol.type, symbol.image, offset) : undefined;
  }

  private asciiWordAt(text: string, offset: number, first: number): IToken | undefined {
    let end = offset;
    let code = first;
    while (code < ASCII_COUNT && this.isInWord[code] === 1) {
      code = ++end < text.length ? text.charCodeAt(end) : SPACE;
    }
    const mayGoOn = code >= ASCII_COUNT || code === PRIME;
    return end === offset || mayGoOn || first <= DIGIT_NINE
      ? undefined
      : this.word(text.slice(offset, end), offset);
  }

  private matchAt(text: string, offset: number): IToken {
    for (const { type, pattern } of Token.patterns) {
      pattern.lastIndex = offset;
      if (pattern.test(text)) {
        const image = text.slice(offset, pattern.lastIndex);
        return type === Token.Word ? this.word(image, offset) : makeToken(type, image, offset);
      }
    }
    return makeToken(Token.Stray, text[offset], offset);
  }

  private word(image: string, offset: number): IToken {
    // No reserved word ends in a digit, and most names in generated formulas do.
    if (image.charCodeAt(image.length - 1) <= DIGIT_NINE) {
      return makeToken(Token.Word, image, offset);
    }
    const word = plainSpelling(image);
    const type = this.lowercaseWords.get(word) ?? this.wordsInAnyCase.get(word.toLowerCase());
    return makeToken(type ?? Token.Word, image, offset);
  }
}
