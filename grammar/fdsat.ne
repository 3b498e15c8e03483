# The syntax of fdsat's modeling language. docs/language.md says what it means.
#
# This is the specification. The product's parser is written with Chevrotain, and tests hold the two
# to the same verdicts, and this grammar to one parse for each text.

@{%
const moo = require('moo');

const letter =
  'A-Za-z_$@\\u00aa\\u00b5\\u00ba\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02db\\u02dd-\\u02ff' +
  '\\u0370-\\u167f\\u1681-\\u1fff\\u2070-\\u218f\\u2c00-\\u2dff\\u2e80-\\u2fff\\u3005-\\u3007' +
  '\\u3021-\\udfff\\uf900-\\ufdff\\ufe70-\\ufefe\\uff21-\\uff3a\\uff41-\\uff5a\\uff66-\\uffdc';
const mark = "0-9０-９²³¹'’′″‴\\u0300-\\u036f\\u00ad\\u200c\\u200d";
const lineEnd = '\\n\\r\\v\\u0085\\u2028\\u2029';

const IN_ANY_CASE = ['not', 'and', 'or', 'xor', 'implies', 'iff', 'true', 'false'];
const IN_LOWERCASE = ['forall', 'exists', 'in', 'for', 'where', 'mod'];
const FUNCTIONS = [
  'ite', 'count', 'sum', 'atmost', 'atleast', 'exactly', 'alldifferent', 'abs', 'min', 'max',
  'size', 'keys',
];

function typeOfWord(text) {
  const word = text.normalize('NFKC').replaceAll('\u00ad', '');
  const lowercase = word.toLowerCase();
  if (IN_ANY_CASE.includes(lowercase) || IN_LOWERCASE.includes(word)) {
    return word.toUpperCase();
  }
  return FUNCTIONS.includes(lowercase) ? 'FUNCTION_NAME' : 'NAME';
}

// The first pattern that matches wins.
const scanner = moo.compile({
  SPACE: /[ \t\f\x1a\u00a0\u00ad\u1680\u2000-\u200f\u202f\u205f-\u2064\u3000\ufe0e\ufe0f\ufeff]+/,
  NEWLINE: { match: new RegExp(`[${lineEnd}]`), lineBreaks: true },
  COMMENT: new RegExp(`#[^${lineEnd}]*`),
  LINE_COMMENT: new RegExp(`(?:%|//)[^${lineEnd}]*`),
  WORD: { match: new RegExp(`[${letter}][${letter}${mark}]*`), type: typeOfWord },
  INTEGER: /[0-9]+/,
  NAME: new RegExp(`\`[^\`${lineEnd}]+\``),
  LABEL: new RegExp(`"[^"${lineEnd}]*"|[“„”][^"“”${lineEnd}]*["“”]`),
  IFF: /<[-−–—‐‑]{1,2}>|<==?>|[↔⇔⟷⟺≡]/,
  IMPLIES: /[-−–—‐‑]{1,2}>|==?>|[→⇒⟶⟹⊃]/,
  AMBIGUOUS_ARROW: /<[-−–—‐‑][0-9]/,
  IMPLIED_BY: /<[-−–—‐‑]|[←⇐⟵⟸]/,
  AND: /&&?|\/\\|[∧⋀]/,
  OR: /\|\|?|\\\/|[∨⋁]/,
  XOR: /[⊕⊻^]/,
  RELATION: /!=|=\u0338|\u0338=|<=|>=|∈\u0338|[≠≤⩽≦≥⩾≧<>∉]/,
  EQUALS: /==?/,
  IN: /∈/,
  DOTS: /\.\.|…/,
  PLUS: /\+/,
  MINUS: /[-−–—‐‑]/,
  PRODUCT: /[*×·⋅∗/]/,
  NOT: /[!~¬∼˜￢]/,
  TRUE: /⊤/,
  FALSE: /⊥/,
  FORALL: /∀/,
  EXISTS: /∃/,
  OPEN_PAREN: /[(（]/,
  CLOSE_PAREN: /[)）]/,
  OPEN_BRACKET: /\[/,
  CLOSE_BRACKET: /\]/,
  OPEN_BRACE: /\{/,
  CLOSE_BRACE: /\}/,
  COMMA: /[,，]/,
  DEFINE: /:=|≔/,
  COLON: /[:：]/,
  END: /;/,
});

// Layout: where a line's end ends a statement, and which words are keywords at a statement's start.

const CONNECTIVES = ['AND', 'OR', 'XOR', 'IMPLIES', 'IFF'];
const JOINERS = [
  ...CONNECTIVES, 'IMPLIED_BY', 'RELATION', 'EQUALS', 'IN', 'DOTS', 'PLUS', 'MINUS', 'PRODUCT', 'MOD',
  'COMMA', 'COLON', 'DEFINE', 'FOR', 'WHERE',
];
const PREFIXES = ['NOT', 'FORALL', 'EXISTS'];
const NAMES = ['NAME', 'FUNCTION_NAME'];
const OPERAND_STARTS = [
  ...NAMES, ...PREFIXES, 'INTEGER', 'TRUE', 'FALSE', 'MINUS', 'OPEN_PAREN', 'OPEN_BRACE',
];

function layOut(text) {
  const isWord = (token) => /^[a-z]/i.test(token.text.normalize('NFKC'));
  const isConnectiveWord = (token) => CONNECTIVES.includes(token.type) && isWord(token);
  const isCall = (token) => isConnectiveWord(token) && text[token.offset + token.text.length] === '(';
  const continues = (last, first) =>
    [...JOINERS, ...PREFIXES].includes(last.type) ||
    (JOINERS.includes(first.type) && first.type !== 'MINUS' && !isCall(first));
  const isKeyword = (word, next) =>
    ['param', 'bool', 'var'].includes(word.text)
      ? NAMES.includes(next.type)
      : ['branch', 'minimize', 'maximize'].includes(word.text) &&
        (OPERAND_STARTS.includes(next.type) || isCall(next));

  const end = { type: 'END', text: '' };
  const tokens = [end];
  let openBrackets = 0;
  let atLineStart = true;
  for (const token of scanner.reset(text)) {
    const isSkipped =
      ['SPACE', 'NEWLINE', 'COMMENT'].includes(token.type) ||
      (token.type === 'LINE_COMMENT' && atLineStart);
    atLineStart ||= token.type === 'NEWLINE';
    if (isSkipped) {
      continue;
    }
    if (atLineStart && openBrackets === 0 && !continues(tokens.at(-1), token)) {
      tokens.push(end);
    }
    const last = tokens.at(-1);
    if (tokens.at(-2)?.type === 'END' && isKeyword(last, token)) {
      last.type = last.text.toUpperCase();
    }
    token.isConnectiveWord = isConnectiveWord(token);
    tokens.push(token);
    openBrackets += token.type.startsWith('OPEN') - token.type.startsWith('CLOSE');
    atLineStart = false;
  }
  return [...tokens, end];
}

const lexer = {
  reset(text) {
    this.tokens = layOut(text).values();
  },
  next() {
    return this.tokens.next().value;
  },
  save: () => ({}),
  has: () => true,
  formatError: (token) => `unexpected ${token.text}`,
};

const onlyWords = ([[token]], _, reject) => (token.isConnectiveWord ? token : reject);
%}

@lexer lexer

Model -> %END:* (Statement %END:+):+

Statement ->
    (%LABEL %COLON):? Expression
  | Name %DEFINE Expression
  | %PARAM Name %EQUALS Expression
  | %BOOL Declarators
  | %VAR Declarators %IN Expression
  | %BRANCH Items
  | (%MINIMIZE | %MAXIMIZE) Expression

Declarators -> Declarator (%COMMA Declarator):*
Declarator -> Name (%OPEN_BRACKET Items %CLOSE_BRACKET):?

# A quantifier's body reaches as far as it can, so a quantifier can only be an expression's last
# operand. Each logical level therefore comes twice: closed, and open, which ends in a quantifier.

Expression -> Iff | OpenIff

Iff -> (Iff %IFF):? Implication
OpenIff -> (Iff %IFF):? OpenImplication

# The two arrows do not mix without parentheses.
Implication -> Or | (Or %IMPLIES):+ Or | (Or %IMPLIED_BY):+ Or
OpenImplication -> OpenOr | (Or %IMPLIES):+ OpenOr | (Or %IMPLIED_BY):+ OpenOr

Or -> (Or %OR):? Xor
OpenOr -> (Or %OR):? OpenXor

Xor -> (Xor %XOR):? And
OpenXor -> (Xor %XOR):? OpenAnd

And -> (And %AND):? Not
OpenAnd -> (And %AND):? OpenNot

Not -> %NOT Not | Comparison
OpenNot -> %NOT OpenNot | OpenComparison

Comparison -> Range | Range Relation (Range | %NOT Not)
OpenComparison -> Quantified | Range Relation (Quantified | %NOT OpenNot)
Relation -> %EQUALS | %RELATION | %IN | %NOT %IN

Quantified -> (%FORALL | %EXISTS) Loop (%COMMA Loop):* %COLON Expression
Loop -> Pattern %IN Expression (%WHERE Expression):?
Pattern -> Names | %OPEN_PAREN Names %CLOSE_PAREN
Names -> Name (%COMMA Name):*

Range -> Sum (%DOTS Sum):?
Sum -> (Sum (%PLUS | %MINUS)):? Product
Product -> (Product (%PRODUCT | %MOD)):? Signed
Signed -> %MINUS Signed | Indexed
Indexed -> Indexed %OPEN_BRACKET Items %CLOSE_BRACKET | Primary

Primary ->
    Name
  | %INTEGER
  | %TRUE
  | %FALSE
  | Function %OPEN_PAREN Elements %CLOSE_PAREN
  | %OPEN_PAREN Items %CLOSE_PAREN
  | %OPEN_BRACKET Elements %CLOSE_BRACKET
  | %OPEN_BRACE Elements %CLOSE_BRACE
  | %OPEN_BRACE Entries %CLOSE_BRACE

Function -> %FUNCTION_NAME | ConnectiveWord
ConnectiveWord -> (%AND | %OR | %XOR | %IMPLIES | %IFF) {% onlyWords %}
Name -> %NAME | %FUNCTION_NAME

# Only the last item can have loops, since the commas after `for` separate those.
Items -> (Expression %COMMA):* Expression Loops:?
Loops -> %FOR Loop ((%COMMA | %FOR) Loop):*
Elements -> Items | (Expression %COMMA):*

Entries -> (Entry %COMMA):* Entry (Loops | %COMMA):?
Entry -> Expression %COLON Expression
