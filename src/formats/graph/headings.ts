import type { Diagnostic } from '../../base/errors.js';
import type { Graph } from '../../problem/graph.js';
import { isNumeral, locateLine, quoted, type TextLine } from '../scan/lines.js';

export interface Row {
  readonly line: TextLine;
  readonly cells: readonly string[];
}

const ENDS = /^(source|src|origin),(target|dst|dest|destination)$|^from,to$/i;
const NUMBERED_ENDS = /^(node|vertex)[ _]?[1a],(node|vertex)[ _]?[2b]$/i;
/** How far down the headings may stand, below a title. */
const LAST_HEADING_ROW = 5;

export function findHeadings(rows: Iterable<Row>): Row | undefined {
  let count = 0;
  for (const row of rows) {
    const [one, other] = row.cells;
    const pairs = [`${one},${other}`, `${other},${one}`];
    if (pairs.some((pair) => ENDS.test(pair) || NUMBERED_ENDS.test(pair))) {
      return row;
    }
    if (++count === LAST_HEADING_ROW) {
      break;
    }
  }
  return undefined;
}

/** Headings that name vertices may have been an edge. */
export function doubtsOfHeadings({ line, cells }: Row, { names }: Graph): Diagnostic[] {
  const name = cells.slice(0, 2).find((cell) => names?.includes(cell));
  if (name === undefined) {
    return [];
  }
  return [
    {
      message: `this line is taken for column headings, but ${quoted(name)} is also a vertex`,
      hint: 'if it is an edge, put a line "node1,node2" above it',
      location: locateLine(line),
    },
  ];
}

/** A first row that has nothing to do with the others may have been headings. */
export function doubtsOfFirstRow({ line, cells }: Row, { lefts }: Graph): Diagnostic[] {
  // Its vertices are 0 and 1, and edges are in order of their smaller end.
  const standsApart = lefts.length > 1 && lefts[1] > 1;
  if (!standsApart || cells.length < 2 || cells[0] === cells[1] || cells.some(isNumeral)) {
    return [];
  }
  return [
    {
      message: 'this line is taken for an edge, but no other edge has its names',
      hint: 'if it holds column headings, change it to "from,to"; if not, put that line above it',
      location: locateLine(line),
    },
  ];
}
