// Warnings about an edge list that reads well, but may have been meant otherwise.
import type { Diagnostic } from '../../base/errors.js';
import type { Graph } from '../../problem/graph.js';
import { isNumeral, locateLine, quoted } from '../scan/lines.js';
import type { Headings, Row } from './headings.js';

/** Shorter names, such as `a` and `A`, often differ in case on purpose. */
const WORD = /\p{L}{3}/u;

/** Headings that name vertices may have been an edge. */
export function doubtsOfHeadings({ line, cells, ends }: Headings, { names }: Graph): Diagnostic[] {
  const name = ends.map((column) => cells[column]).find((cell) => names?.includes(cell));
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

/** Names that differ only in case, in width or in a final period may be one name, typed twice. */
export function doubtsOfNames({ names = [] }: Graph): Diagnostic[] {
  const spellings = new Map<string, string>();
  for (const name of names.filter((name) => WORD.test(name))) {
    const folded = name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const other = spellings.get(folded);
    if (other !== undefined) {
      const message = `${quoted(other)} and ${quoted(name)} are taken for two vertices`;
      return [{ message, hint: 'if they are one, spell it the same way throughout' }];
    }
    spellings.set(folded, name);
  }
  return [];
}
