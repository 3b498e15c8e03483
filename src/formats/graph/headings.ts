import { lineError, quoted, type TextLine } from '../scan/lines.js';
import { BLANKS, cellsOf, layoutOf, TAB, type Layout } from './cells.js';

export interface Row {
  readonly line: TextLine;
  readonly cells: readonly string[];
}

export interface Headings extends Row {
  /** The two columns that hold the ends of an edge, from left to right. */
  readonly ends: readonly number[];
  /** Left out if blanks separate the headings, which says little about the other lines. */
  readonly layout?: Layout;
}

const HEADINGS_OF_ENDS = [
  [/^from$/i, /^to$/i],
  [/^(source|src|origin)$/i, /^(target|dst|dest|destination)$/i],
  [/^(node|vertex)[ _]?[1a]$/i, /^(node|vertex)[ _]?[2b]$/i],
];
/** How far down the headings may stand, below a title. */
const LAST_HEADING_ROW = 5;

export function findHeadings(lines: Iterable<TextLine>): Headings | undefined {
  let count = 0;
  for (const line of lines) {
    const layout = layoutOfHeadings(line);
    const cells = cellsOf(line, layout);
    const isSpaced = layout.separator === BLANKS;
    // A title such as "Roads from Bonn to Ulm" has no columns.
    const columns = isSpaced ? cells.slice(0, 2) : cells;
    const ends = endsAmong(columns);
    if (ends) {
      refuseRivals(line, columns, ends);
      return { line, cells, ends, layout: isSpaced ? undefined : layout };
    }
    if (cells.length > 0 && ++count === LAST_HEADING_ROW) {
      break;
    }
  }
  return undefined;
}

/** Between three headings or more each tab counts, since a cell may be empty, unless tabs align them. */
function layoutOfHeadings(line: TextLine): Layout {
  const layout = layoutOf([line]);
  if (layout.separator !== TAB) {
    return layout;
  }
  const cells = cellsOf(line, { separator: TAB, isAligned: false });
  const hasDoubledTab = cells.slice(1).includes('');
  return { separator: TAB, isAligned: cells.length <= 2 || hasDoubledTab };
}

/** The leftmost pair of columns whose headings go together. */
function endsAmong(cells: readonly string[]): number[] | undefined {
  const columnOf = (heading: RegExp): number => cells.findIndex((cell) => heading.test(cell));
  return HEADINGS_OF_ENDS.map((pair) => pair.map(columnOf).sort((one, other) => one - other))
    .filter(([left]) => left !== -1)
    .sort((one, other) => one[1] - other[1])
    .at(0);
}

/** Beside "origin", a column "source" may well say where the data come from. */
function refuseRivals(line: TextLine, cells: readonly string[], ends: readonly number[]): void {
  for (const end of ends) {
    const heading = HEADINGS_OF_ENDS.flat().find((each) => each.test(cells[end]))!;
    const rival = cells.find((cell, column) => column !== end && heading.test(cell));
    if (rival !== undefined) {
      const message = `the columns ${quoted(cells[end])} and ${quoted(rival)} could hold the same end of an edge`;
      throw lineError(line, message, 'rename the one that does not');
    }
  }
}
