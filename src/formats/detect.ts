import type { FormatName } from './input.js';
import { refusalByExtension, refusalByOpening } from './scan/refusals.js';

/** The formats that share a reader. */
export type Family = 'dimacs' | 'wcnf' | 'opb' | 'aiger' | 'graph' | 'fds';

const EXTENSIONS: readonly (readonly [Family, readonly string[]])[] = [
  ['dimacs', ['cnf', 'dimacs', 'fd', 'mvcnf', 'xcnf', 'xnf', 'knf', 'cnfp', 'icnf']],
  ['wcnf', ['wcnf']],
  ['opb', ['opb', 'pb']],
  ['aiger', ['aag', 'aig', 'aiger']],
  ['graph', ['col', 'edges', 'edgelist', 'csv', 'tsv']],
];

/** No text in the modeling language matches any of these. */
const AIGER_OPENING = /^a[ai]g[^\S\r\n]+\d/;
const OPB_OPENING = /^(\*|m(in|ax):(?!=)|[-+]?\d+\s+~?x\d+\b.*=)/;
const HEADER = /^[^\S\r\n]*p[^\S\r\n]+(\w*cnf\+?|[kx]nf|edges?|col|[a-z]+(?= +\d+ +\d))(?!\S)/im;
/** A hard clause of weighted CNF: `h`, and then numbers up to a zero, or three of them. */
const HARD_CLAUSE =
  /^[^\S\r\n]*h[^\S\r\n]+(0(?!\S)|[-+]?\d+[^\S\r\n]+(0|[-+]?\d+[^\S\r\n]+[-+]?\d+)(?!\S))/m;
const DIMACS_OPENINGS = [
  // Two numbers with only blanks between them, outside comments and quotes.
  /^(x\s*)?[-+]?(?=\d)[^#"`]*\d\s+\d/,
  /^[adeghkvx]\s+\d/,
  /^[aehv]\s+-[\d\s-]*\d\s+\d/,
  /^s (SATISFIABLE|UNSATISFIABLE|UNKNOWN|OPTIMUM)/,
];
/** Only at the very start, since later it may be part of a model's list. */
const PUNCTUATED_CLAUSE = /^(-?\d+ ?[,;] ?)+0[,;]?(\s|$)/;

/** The first line that is a comment in neither DIMACS nor the modeling language. */
const FIRST_STATEMENT = /^[^\S\r\n]*(?![c%#]|C\s|\/\/)(\S.{0,255})/m;
const ENOUGH_OF_A_STATEMENT = 256;

/** The extension in lower case, beneath any that compression adds. */
export function extensionOf(fileName = ''): string {
  return /\.(\w+?)(\.gz|\.xz)?$/.exec(fileName.toLowerCase())?.[1] ?? '';
}

/** The family that holds whatever the text says, if there is one. */
export function givenFamily(format: FormatName | undefined, extension: string): Family | undefined {
  switch (format) {
    case undefined:
      return extension === 'fds' ? 'fds' : undefined;
    case 'cnf':
    case 'fd':
    case 'xcnf':
    case 'knf':
    case 'icnf':
      return 'dimacs';
    default:
      return format;
  }
}

/** Whether the start of a text reaches far enough past its comments for `detectFamily`. */
export function isEnoughToDetect(head: string): boolean {
  const statement = FIRST_STATEMENT.exec(head);
  return statement !== null && head.length - statement.index > ENOUGH_OF_A_STATEMENT;
}

/**
 * The family that the start of a text, or else its extension, stands for. Undefined leaves it to
 * the whole text. Formats that are not supported count as DIMACS, whose reader names them.
 */
export function detectFamily(head: string, extension: string): Family | undefined {
  const opening = head.trimStart().slice(0, ENOUGH_OF_A_STATEMENT);
  if (AIGER_OPENING.test(opening)) {
    return 'aiger';
  }
  if (OPB_OPENING.test(opening)) {
    return 'opb';
  }
  const named = EXTENSIONS.find(([, extensions]) => extensions.includes(extension))?.[0];
  const kind = HEADER.exec(head)?.[1];
  if (
    kind?.toLowerCase() === 'wcnf' ||
    (kind === undefined && named !== 'graph' && HARD_CLAUSE.test(head))
  ) {
    return 'wcnf';
  }
  if (kind !== undefined) {
    return /^(edges?|col)$/i.test(kind) ? 'graph' : 'dimacs';
  }
  if (/^</.test(opening) && refusalByOpening(opening)) {
    return 'dimacs';
  }
  if (named) {
    return named;
  }
  const statement = FIRST_STATEMENT.exec(head)?.[1] ?? '';
  const isNoModel =
    opening === '' ||
    /^[{[]|\0/.test(opening) ||
    PUNCTUATED_CLAUSE.test(opening) ||
    DIMACS_OPENINGS.some((pattern) => pattern.test(statement));
  return isNoModel || refusalByExtension(extension) ? 'dimacs' : undefined;
}
