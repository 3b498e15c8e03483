import type { Diagnostic } from '../../base/errors.js';

/** A proof reads as headerless DIMACS, so only its name gives it away. */
export function refusalByExtension(extension: string | undefined): Diagnostic | undefined {
  if (extension !== 'drat') {
    return undefined;
  }
  return {
    message: 'the extension .drat stands for a DRAT proof, not a problem',
    hint: '"fdsat verify" checks proofs; if the file is DIMACS, rename it or give the format',
  };
}

/** Names what is no problem at all, by the first word of its text. */
export function refusalByOpening(word: string): Diagnostic | undefined {
  if (/^<[!?a-z]/i.test(word)) {
    return {
      message: 'the input is an HTML or XML page, not a problem',
      hint: 'a download may have failed, or saved the page about the file; fetch the raw file',
    };
  }
  if (/^[{[]/.test(word)) {
    return {
      message: 'the input looks like JSON, which is not supported',
      hint: 'fdsat reads DIMACS, WCNF, OPB, AIGER, graphs and its modeling language',
    };
  }
  return undefined;
}
