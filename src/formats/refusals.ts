import type { Diagnostic } from '../base/errors.js';

/** Formats that fdsat can tell from DIMACS but does not read, by extension. */
const OTHER_EXTENSIONS = new Map([['drat', 'a DRAT proof']]);

/** The same, by the first word of the text. */
const OTHER_OPENINGS: readonly (readonly [RegExp, string])[] = [[/^[{[]/, 'JSON']];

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
    hint: 'fdsat reads DIMACS, WCNF, OPB, AIGER, graphs and its modeling language',
  };
}
