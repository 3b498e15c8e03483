import { tokenMatcher, type IToken } from 'chevrotain';
import { endOf, makeToken, retype } from './lexer.js';
import { Token } from './tokens.js';

/**
 * Drops comments, puts an `End` token wherever a line's end ends a statement, and picks out the
 * words that are keywords only at a statement's start. Hands the tokens on in batches, each of
 * which ends where a rule of the parser does.
 */
export class Layout {
  /** Those not yet handed on. The latest one always stays, since the next may change its type. */
  private tokens: IToken[] = [];
  /** No batch can end within this many of them. */
  private searched = 0;
  private previousStartsStatement = false;
  private atStatementStart = true;
  private atLineStart = true;
  private openBrackets = 0;

  constructor(private readonly text: string) {}

  take(token: IToken): void {
    const type = token.tokenType;
    if (type === Token.Newline) {
      this.atLineStart = true;
    } else if (type !== Token.Comment && !(type === Token.LineComment && this.atLineStart)) {
      this.add(token);
    }
  }

  batch(): IToken[] {
    const { tokens } = this;
    for (let end = tokens.length - 1; end > 0 && end >= this.searched; end--) {
      if (endsRule(tokens[end - 1], tokens[end])) {
        // A new list each time is young, and so cheaper to store young tokens in.
        this.tokens = tokens.splice(end);
        this.searched = this.tokens.length;
        return tokens;
      }
    }
    this.searched = tokens.length;
    return [];
  }

  lastBatch(): IToken[] {
    this.endStatement();
    return this.tokens;
  }

  private get previous(): IToken | undefined {
    return this.tokens.length > 0 ? this.tokens[this.tokens.length - 1] : undefined;
  }

  private add(token: IToken): void {
    if (this.atLineStart && this.previous && this.breaksBetween(this.previous, token)) {
      this.endStatement();
    }
    if (this.previousStartsStatement && this.previous) {
      this.findKeyword(this.previous, token);
    }
    this.atLineStart = false;
    this.push(token);
  }

  private push(token: IToken): void {
    const type = token.tokenType;
    this.tokens.push(token);
    this.previousStartsStatement = this.atStatementStart;
    this.atStatementStart = type === Token.End;
    if (type === Token.OpenParen || type === Token.OpenBracket || type === Token.OpenBrace) {
      this.openBrackets++;
    } else if (
      type === Token.CloseParen ||
      type === Token.CloseBracket ||
      type === Token.CloseBrace
    ) {
      this.openBrackets = Math.max(0, this.openBrackets - 1);
    } else if (type === Token.End) {
      this.openBrackets = 0;
    }
  }

  private endStatement(): void {
    const offset = this.previous ? endOf(this.previous) : 0;
    this.push(makeToken(Token.End, '', offset));
  }

  private breaksBetween(last: IToken, first: IToken): boolean {
    if (!mayEndStatement(last)) {
      return false;
    }
    if (this.openBrackets > 0) {
      // Two operands in a row are an error either way. Most likely a bracket was left open, and
      // ending the statement here lets the following ones be checked.
      return startsOperand(first) && first.tokenType !== Token.Not;
    }
    return first.tokenType === Token.Minus || this.isCall(first) || !joinsOperands(first);
  }

  private isCall(token: IToken): boolean {
    return tokenMatcher(token, Token.Connective) && this.text[endOf(token)] === '(';
  }

  private findKeyword(word: IToken, next: IToken): void {
    switch (word.image) {
      case 'param':
      case 'bool':
      case 'var':
        if (tokenMatcher(next, Token.Name)) {
          retype(word, word.image === 'param' ? Token.Param : Token.Declare);
        }
        break;
      case 'branch':
      case 'minimize':
      case 'maximize':
        if (startsOperand(next) || next.tokenType === Token.Minus || this.isCall(next)) {
          retype(word, Token.Directive);
        }
    }
  }
}

/** Whether a rule of the parser is sure to end between the two. */
function endsRule(last: IToken, next: IToken): boolean {
  // A connective that no `(` follows is no function's name.
  return tokenMatcher(last, Token.Connective)
    ? tokenMatcher(next, Token.Name)
    : last.tokenType === Token.End || tokenMatcher(last, Token.Infix);
}

function mayEndStatement(token: IToken): boolean {
  const type = token.tokenType;
  const wantsMore =
    joinsOperands(token) ||
    tokenMatcher(token, Token.Quantifier) ||
    type === Token.Not ||
    type === Token.OpenParen ||
    type === Token.OpenBracket ||
    type === Token.OpenBrace;
  return !wantsMore && type !== Token.End;
}

function joinsOperands(token: IToken): boolean {
  const type = token.tokenType;
  return (
    tokenMatcher(token, Token.Infix) ||
    type === Token.Comma ||
    type === Token.Colon ||
    type === Token.Define ||
    type === Token.For ||
    type === Token.Where
  );
}

/** Leaves out `-`, `[` and the connectives, which can follow an operand too. */
function startsOperand(token: IToken): boolean {
  const type = token.tokenType;
  return (
    tokenMatcher(token, Token.Name) ||
    tokenMatcher(token, Token.Literal) ||
    tokenMatcher(token, Token.Quantifier) ||
    type === Token.Not ||
    type === Token.OpenParen ||
    type === Token.OpenBrace ||
    type === Token.Label
  );
}
