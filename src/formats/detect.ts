import type { Diagnostic } from '../base/errors.js';

/** The one extension that decides the format whatever the text says. */
export const LANGUAGE_EXTENSION = 'fds';

/** Formats that fdsat can tell from DIMACS but does not read, by extension. */
const OTHER_EXTENSIONS = new Map([
  [LANGUAGE_EXTENSION, 'a model in the modeling language'],
  ['opb', 'OPB'],
  ['wcnf', 'weighted CNF'],
  ['icnf', 'incremental CNF'],
  ['knf', 'KNF'],
  ['aag', 'AIGER'],
  ['aig', 'AIGER'],
  ['col', 'a graph'],
  ['edges', 'a graph'],
  ['drat', 'a DRAT proof'],
]);

/** The same, by the word after `p`. */
const OTHER_HEADERS = new Map([
  ['wcnf', 'weighted CNF'],
  ['inccnf', 'incremental CNF'],
  ['knf', 'KNF'],
  ['cnf+', 'CNF with cardinality constraints'],
  ['edge', 'a graph'],
  ['col', 'a graph'],
]);

/** The same, by the first word of the text. */
const OTHER_OPENINGS: readonly (readonly [RegExp, string])[] = [
  [/^(\*|min:)/, 'OPB'],
  [/^(aag|aig)$/, 'AIGER'],
  [/^h$/, 'weighted CNF'],
  [/^[{[]/, 'JSON'],
];

/** The extension in lower case, beneath any that compression adds. */
export function extensionOf(fileName = ''): string {
  return /\.(\w+?)(\.gz|\.xz)?$/.exec(fileName.toLowerCase())?.[1] ?? '';
}

export function refusalByExtension(extension: string): Diagnostic | undefined {
  const format = OTHER_EXTENSIONS.get(extension);
  if (format === undefined) {
    return undefined;
  }
  return {
    message: `the extension .${extension} stands for ${format}, which is not supported`,
    hint: 'if the file is DIMACS, rename it or give the format',
  };
}

export function refusalByHeader(kind: string): Diagnostic | undefined {
  const format = OTHER_HEADERS.get(kind);
  return format === undefined ? undefined : unsupported(format);
}

export function refusalByOpening(word: string): Diagnostic | undefined {
  if (/^<[!?a-z]/i.test(word)) {
    return {
      message: 'the input is an HTML or XML page, not a problem',
      hint: 'a download may have failed, or saved the page about the file; fetch the raw file',
    };
  }
  const format = OTHER_OPENINGS.find(([pattern]) => pattern.test(word))?.[1];
  return format === undefined ? undefined : unsupported(format);
}

function unsupported(format: string): Diagnostic {
  return {
    message: `the input looks like ${format}, which is not supported`,
    hint: 'fdsat reads DIMACS CNF and finite-domain DIMACS',
  };
}
