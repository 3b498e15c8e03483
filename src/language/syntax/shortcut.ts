import { tokenMatcher, type IToken } from 'chevrotain';
import { Step, type Builder } from './builder.js';
import { Frames } from './frames.js';
import { Token } from './tokens.js';

/**
 * Does with a name, an operator or a parenthesis what the grammar would, and says whether the token
 * was one. A large formula has little else, and a rule costs more than the work that it orders.
 * The builder must be within an expression.
 */
export function takePlainToken(builder: Builder, token: IToken, next: IToken): boolean {
  return builder.step === Step.Operand
    ? takeOperand(builder, token, next)
    : takeOperator(builder, token);
}

function takeOperand(builder: Builder, token: IToken, next: IToken): boolean {
  if (token.tokenType === Token.OpenParen) {
    builder.open(Frames.group, token);
  } else if (token.tokenType === Token.Not) {
    builder.prefix(token);
  } else if (token.tokenType === Token.Word && next.tokenType !== Token.OpenParen) {
    builder.name(token, next.tokenType === Token.OpenBracket);
  } else {
    return false;
  }
  return true;
}

function takeOperator(builder: Builder, token: IToken): boolean {
  if (token.tokenType === Token.CloseParen) {
    builder.close(token);
  } else if (tokenMatcher(token, Token.Infix)) {
    builder.infix(token);
  } else {
    return false;
  }
  return true;
}
