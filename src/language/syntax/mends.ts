import { tokenMatcher, type IToken } from 'chevrotain';
import type { Diagnostic } from '../../base/errors.js';
import { suggest } from '../nearest.js';
import type { Source } from '../source.js';
import { Token } from './tokens.js';

const STATEMENT_WORDS = ['param', 'bool', 'var', 'branch', 'minimize', 'maximize'];
const OTHER_WORDS = ['forall', 'exists', 'not', 'and', 'or', 'xor', 'implies', 'iff', 'where'];
/** How other languages start a statement. */
const FOREIGN_WORDS = [
  { words: ['set', 'enum', 'const'], mend: "write 'param', as in param colors = {red, green}" },
  { words: ['int'], mend: "write 'var x in 1..9' for a variable, or 'param n = 9' for a constant" },
  { words: ['let', 'define'], mend: 'write name := formula' },
  { words: ['if'], mend: "write 'a -> b' for if a then b, or ite(a, b, c) with an else" },
  { words: ['constraint', 'require', 'assert'], mend: 'a formula needs no keyword before it' },
];
const LONGEST_QUOTATION = 40;
const ASK_FOR_BACKQUOTES = 'a name with such characters goes in backquotes';

/** Explains a token that the grammar does not allow here, and guesses at what was meant. */
export function explainUnexpected(
  source: Source,
  token: IToken,
  previous: IToken | undefined,
  expected: string,
): Diagnostic {
  const [message, hint] = explainMalformed(token) ?? [
    `expected ${expected}, but found ${quote(token)}`,
    guessMend(token, previous, expected),
  ];
  return source.diagnose(token.startOffset, message, hint);
}

function quote({ image }: IToken): string {
  if (image === '') {
    return 'the end of the statement';
  }
  return `'${image.length > LONGEST_QUOTATION ? `${image.slice(0, LONGEST_QUOTATION)}...` : image}'`;
}

function explainMalformed({ tokenType, image }: IToken): [string, string] | undefined {
  switch (tokenType) {
    case Token.LineComment:
      return image.startsWith('%')
        ? ["'%' starts a comment only at the start of a line", "write 'mod', or '#' for a comment"]
        : ["'//' starts a comment only at the start of a line", "write '/', or '#' for a comment"];
    case Token.OpenQuote:
      return image.startsWith('``')
        ? ['a name cannot be empty', 'put it between the backquotes']
        : [`this ${image[0]} is never closed`, 'close it on the same line'];
    case Token.Stray: {
      const code = image.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return [`unexpected character '${image}' (U+${code})`, mendCharacter(image)];
    }
    default:
      return undefined;
  }
}

function mendCharacter(character: string): string {
  switch (character) {
    case '.':
      return `numbers are integers, a range is 1..n, and ${ASK_FOR_BACKQUOTES}`;
    case "'":
    case '‘':
    case '’':
      return 'a value needs no quotes, and a label goes in double quotes';
    case '\x1b':
      return "the text holds a terminal's color codes; save it without them";
    case '\ufffd':
      return 'the text is not UTF-8; save it as UTF-8';
    default:
      return ASK_FOR_BACKQUOTES;
  }
}

function guessMend(token: IToken, previous: IToken | undefined, expected: string): string {
  const followsKeyword = previous !== undefined && STATEMENT_WORDS.includes(previous.image);
  const isReserved = /^[a-z]/i.test(token.image) && token.tokenType !== Token.Word;
  if (isReserved && (expected === 'a name' || followsKeyword)) {
    return mendReserved(token);
  }
  if (previous && tokenMatcher(previous, Token.Connective) && token.tokenType === Token.In) {
    return mendReserved(previous);
  }
  if (token.tokenType === Token.Label) {
    return 'a label starts a statement, as in "why": a -> b; an odd name goes in backquotes';
  }
  if (token.tokenType === Token.Define) {
    return "a definition is a statement, name := formula; '=' compares and sets a parameter";
  }
  if (!previous || previous.tokenType === Token.End) {
    return 'a statement starts with a formula, a label or a declaration';
  }
  if (expected === "'='" && token.tokenType === Token.OpenBracket) {
    return 'a parameter has no dimensions; give it a list, [3, 4], or a map, {a: 3, b: 4}';
  }
  if (expected === "',' or 'in'" && token.tokenType === Token.Colon) {
    return "write 'in' for ':'";
  }
  if (expected === 'an operator') {
    return guessOperator(token, previous);
  }
  if (previous.tokenType === Token.Less && token.tokenType === Token.Greater) {
    return "write '!='";
  }
  if (previous.tokenType === Token.Equal && token.tokenType === Token.Less) {
    return "write '<='";
  }
  return `add ${expected} after ${quote(previous)}`;
}

function mendReserved({ image }: IToken): string {
  return `'${image}' is reserved; as a name, it goes in backquotes`;
}

function guessOperator(token: IToken, previous: IToken): string {
  const foreign = FOREIGN_WORDS.find(({ words }) => words.includes(previous.image));
  if (foreign) {
    return foreign.mend;
  }
  if (previous.tokenType === Token.Integer && /^_\d/.test(token.image)) {
    return "write the integer without '_'";
  }
  if (previous.tokenType === Token.Integer && tokenMatcher(token, Token.Name)) {
    return `write ${previous.image} * ${token.image} for a product; a name starts with a letter`;
  }
  if (token.image === 'v' || token.image === 'V') {
    return "write '|' for or";
  }
  const slips = [previous, token].filter((word) => word.tokenType === Token.Word);
  const keywords = slips
    .filter((word) => word.image.length > 2)
    .map((word) => suggest(word.image, [...STATEMENT_WORDS, ...OTHER_WORDS]));
  return keywords.find(Boolean) ?? "join the two with an operator such as '&', or put ';' between";
}
