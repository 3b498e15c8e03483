import { createToken, type TokenType } from 'chevrotain';
import { LINE_ENDS } from '../source.js';

/** The blocks of Unicode that hold letters, rather than spaces, punctuation and operators. */
const LETTERS =
  'A-Za-z_$@\\u00aa\\u00b5\\u00ba\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02db\\u02dd-\\u02ff' +
  '\\u0370-\\u167f\\u1681-\\u1fff\\u2070-\\u218f\\u2c00-\\u2dff\\u2e80-\\u2fff\\u3005-\\u3007' +
  '\\u3021-\\udfff\\uf900-\\ufdff\\ufe70-\\ufefe\\uff21-\\uff3a\\uff41-\\uff5a\\uff66-\\uffdc';
/** Digits, primes, accents, the soft hyphen and joiners: these may follow a letter. */
const MARKS = "0-9０-９²³¹'’′″‴\\u0300-\\u036f\\u00ad\\u200c\\u200d";
const SPACES =
  ' \\t\\f\\x1a\\u00a0\\u00ad\\u1680\\u2000-\\u200f\\u202f\\u205f-\\u2064\\u3000\\ufe0e\\ufe0f\\ufeff';
const DASHES = [...'-−–—‐‑'];
/** What an arrow's shaft may be. */
const SHAFTS = DASHES.flatMap((dash) => [dash, ...DASHES.map((other) => dash + other)]);
/** The stroke of a decomposed `≠` or `∉`. */
const STROKE = '\u0338';
const REST_OF_LINE = `[^${LINE_ENDS}]*`;

/** One way to write an operator or a mark of punctuation. */
export interface Spelling {
  readonly type: TokenType;
  readonly image: string;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it lists every token
function createVocabulary() {
  const symbols: Spelling[] = [];
  const patterns: { type: TokenType; pattern: RegExp }[] = [];
  /** A category, or a token that is made out of others. */
  const derived = (name: string, label = name, categories: TokenType[] = []): TokenType =>
    createToken({ name, label, categories });
  /** The longest spelling that fits wins. Messages use the first, unless there is a label. */
  const symbol = (
    name: string,
    images: string[],
    categories?: TokenType[],
    label = `'${images[0]}'`,
  ): TokenType => {
    const type = derived(name, label, categories);
    symbols.push(...images.map((image) => ({ type, image })));
    return type;
  };
  /** Where no symbol fits, the first pattern that matches wins. */
  const token = (
    name: string,
    label: string,
    source: string,
    categories?: TokenType[],
  ): TokenType => {
    const type = derived(name, label, categories);
    patterns.push({ type, pattern: new RegExp(source, 'y') });
    return type;
  };

  const Infix = derived('Infix');
  const Connective = derived('Connective');
  const Quantifier = derived('Quantifier');
  const Closer = derived('Closer');
  const Literal = derived('Literal');
  const Name = derived('Name', 'a name');
  const infix = (name: string, images: string[]): TokenType => symbol(name, images, [Infix]);

  const types = {
    Infix,
    Connective,
    Quantifier,
    Closer,
    Literal,
    Name,
    Space: token('Space', 'a space', `[${SPACES}]+`),
    Newline: token('Newline', 'a new line', `[${LINE_ENDS}]+`),
    Comment: token('Comment', 'a comment', `#${REST_OF_LINE}`),
    LineComment: token('LineComment', 'a comment', `(?:%|//)${REST_OF_LINE}`),
    Word: token('Word', 'a name', `[${LETTERS}][${LETTERS}${MARKS}]*`, [Name]),
    Integer: token('Integer', 'an integer', '[0-9]+', [Literal]),
    QuotedName: token('QuotedName', 'a name', `\`[^\`${LINE_ENDS}]+\``, [Name]),
    Label: token('Label', 'a label', `"[^"${LINE_ENDS}]*"|[“„”][^"“”${LINE_ENDS}]*["“”]`),
    OpenQuote: token('OpenQuote', 'a quote', `["“„”\`]${REST_OF_LINE}`),
    Stray: derived('Stray', 'a stray character'),

    Iff: infix('Iff', [...SHAFTS.map((shaft) => `<${shaft}>`), '<=>', '<==>', ...'↔⇔⟷⟺≡']),
    Implies: infix('Implies', [...SHAFTS.map((shaft) => `${shaft}>`), '=>', '==>', ...'→⇒⟶⟹⊃']),
    ImpliedBy: infix('ImpliedBy', [...DASHES.map((dash) => `<${dash}`), ...'←⇐⟵⟸']),
    And: infix('And', ['&', '&&', '/\\', ...'∧⋀']),
    Or: infix('Or', ['|', '||', '\\/', ...'∨⋁']),
    Xor: infix('Xor', [...'^⊕⊻']),
    NotEqual: infix('NotEqual', ['!=', '≠', `=${STROKE}`, `${STROKE}=`]),
    Equal: infix('Equal', ['=', '==']),
    AtMost: infix('AtMost', ['<=', ...'≤⩽≦']),
    AtLeast: infix('AtLeast', ['>=', ...'≥⩾≧']),
    Less: infix('Less', ['<']),
    Greater: infix('Greater', ['>']),
    NotIn: infix('NotIn', ['∉', `∈${STROKE}`]),
    In: symbol('In', ['∈'], [Infix], "'in'"),
    Range: infix('Range', ['..', '…']),
    Plus: infix('Plus', ['+']),
    Minus: infix('Minus', DASHES),
    Times: infix('Times', [...'*×·⋅∗']),
    Divide: infix('Divide', ['/']),
    Not: symbol('Not', [...'!~¬∼˜￢']),
    True: symbol('True', ['⊤'], [Literal]),
    False: symbol('False', ['⊥'], [Literal]),
    Forall: symbol('Forall', ['∀'], [Quantifier]),
    Exists: symbol('Exists', ['∃'], [Quantifier]),
    OpenParen: symbol('OpenParen', [...'(（']),
    CloseParen: symbol('CloseParen', [...')）'], [Closer]),
    OpenBracket: symbol('OpenBracket', ['[']),
    CloseBracket: symbol('CloseBracket', [']'], [Closer]),
    OpenBrace: symbol('OpenBrace', ['{']),
    CloseBrace: symbol('CloseBrace', ['}'], [Closer]),
    Comma: symbol('Comma', [...',，']),
    Define: symbol('Define', [':=', '≔']),
    Colon: symbol('Colon', [...':：']),
    End: symbol('End', [';']),

    AndWord: derived('AndWord', "'and'", [Infix, Connective]),
    OrWord: derived('OrWord', "'or'", [Infix, Connective]),
    XorWord: derived('XorWord', "'xor'", [Infix, Connective]),
    ImpliesWord: derived('ImpliesWord', "'implies'", [Infix, Connective]),
    IffWord: derived('IffWord', "'iff'", [Infix, Connective]),
    Mod: derived('Mod', "'mod'", [Infix]),
    For: derived('For', "'for'"),
    Where: derived('Where', "'where'"),
    Param: derived('Param', "'param'"),
    Declare: derived('Declare', "'bool' or 'var'"),
    Directive: derived('Directive', "'branch', 'minimize' or 'maximize'"),
  };
  return { ...types, symbols, patterns, all: Object.values(types) };
}

export const Token = /* @__PURE__ */ createVocabulary();
