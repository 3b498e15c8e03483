// Colors only. What a text means, and what is wrong with it, is for the library to say.
import {
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
  type StringStream,
} from '@codemirror/language';
import { tags } from '@lezer/highlight';

const NAME = /^[\p{L}_$@][\p{L}\p{N}\p{M}_$@'′]*/u;
const WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(not|and|or|xor|implies|iff)$/i, 'keyword'],
  [/^(forall|exists|in|for|where|mod)$/, 'keyword'],
  [/^(true|false)$/i, 'number'],
];
const STATEMENT_WORD = /^(bool|var|param|branch|minimize|maximize)$/;

function modelToken(stream: StringStream): string | null {
  const opensLine = stream.string.slice(0, stream.pos).trim() === '';
  if (stream.eatSpace()) {
    return null;
  }
  if (stream.match(/^#.*/) || (opensLine && stream.match(/^(%|\/\/).*/))) {
    return 'comment';
  }
  if (stream.match(/^["“„][^"“”]*["“”]?/)) {
    return 'string';
  }
  if (stream.match(/^`[^`]*`?/)) {
    return null;
  }
  if (stream.match(/^(\d+|[⊤⊥])/)) {
    return 'number';
  }
  if (stream.match(NAME)) {
    return wordToken(stream, opensLine);
  }
  return /[()[\]{},:;]/.test(stream.next() ?? '') ? null : 'operator';
}

function wordToken(stream: StringStream, opensLine: boolean): string | null {
  const word = stream.current();
  if (opensLine && STATEMENT_WORD.test(word)) {
    return 'keyword';
  }
  const reserved = WORDS.find(([pattern]) => pattern.test(word));
  return reserved?.[1] ?? (stream.peek() === '(' ? 'macroName' : null);
}

function dimacsToken(stream: StringStream): string | null {
  if (stream.sol() && stream.match(/^\s*[c*%].*/)) {
    return 'comment';
  }
  if (stream.eatSpace()) {
    return null;
  }
  if (stream.match(/^[a-z]+(?=\s|$)/)) {
    return 'keyword';
  }
  if (stream.match(/^0\s*$/)) {
    return 'operator';
  }
  stream.match(/^\S+/);
  const isNegated = /^-|!=/.test(stream.current());
  return isNegated ? 'number' : null;
}

const MODEL = StreamLanguage.define({
  token: modelToken,
  languageData: { commentTokens: { line: '#' } },
});

export const DIMACS = StreamLanguage.define({
  token: dimacsToken,
  languageData: { commentTokens: { line: 'c' } },
});

export function languageOf(text: string): StreamLanguage<unknown> {
  return /^p[ \t]+\w*nf[ \t]+\d/m.test(text) ? DIMACS : MODEL;
}

export const COLORS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, class: 'token-comment' },
    { tag: tags.keyword, class: 'token-keyword' },
    { tag: tags.string, class: 'token-label' },
    { tag: tags.number, class: 'token-number' },
    { tag: tags.macroName, class: 'token-function' },
    { tag: tags.operator, class: 'token-operator' },
  ]),
);
