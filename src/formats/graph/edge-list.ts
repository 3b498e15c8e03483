import { InputError } from '../../base/errors.js';
import type { Vertex } from '../../problem/graph.js';
import type { GraphInput } from '../input.js';
import { MAX_NAMES } from '../limits.js';
import { lineError, linesOf, locateLine, type TextLine } from '../text.js';
import { cellsOf, separatorOf } from './cells.js';
import { Edges } from './edges.js';

const EDGE_HINT = 'give two names on each line, and quote a name that holds the separator';
/** A comment, or the line by which a spreadsheet names its separator. */
const IGNORED = /^(#|%|\/\/|sep=.?$)/;
const HEADINGS = /^(source,target|from,to|src,dst|(node|vertex)[ _]?1,(node|vertex)[ _]?2)$/i;
/** How far down the headings may stand, below a title. */
const LAST_HEADING_ROW = 5;

/** Reads a graph that has two names on each line, or one for a vertex without edges. */
export function readEdgeList(text: string): GraphInput {
  const separator = separatorOf(rowsOf(text));
  const headings = findHeadings(text, separator);
  const edges = new Edges();
  const vertices = new Map<string, Vertex>();
  const vertexNamed = (name: string, line: TextLine): Vertex => {
    const vertex = vertices.get(name) ?? vertices.size;
    if (vertex === MAX_NAMES) {
      throw lineError(line, `the graph is past the limit of ${MAX_NAMES} named vertices`);
    }
    vertices.set(name, vertex);
    return vertex;
  };
  let firstWeighted: TextLine | undefined;

  for (const line of rowsOf(text)) {
    const cells = cellsOf(line, separator);
    if (cells.length === 0 || line.number === headings?.line.number) {
      continue;
    }
    if (headings && line.number < headings.line.number) {
      const message = 'this line is ignored, since it stands above the column headings';
      edges.warnings.push({ message, location: locateLine(line) });
      continue;
    }
    if (cells.length > (headings?.columnCount ?? 2)) {
      if (cells.length > 3 || !/^-?\d+([.,]\d+)?$/.test(cells[2])) {
        throw lineError(line, `expected two names, but found ${cells.length}`, EDGE_HINT);
      }
      firstWeighted ??= line;
    }
    refuseUnclear(line, cells);
    const one = vertexNamed(cells[0], line);
    if (cells.length > 1) {
      edges.add(one, vertexNamed(cells[1], line), line);
    }
  }
  if (vertices.size === 0) {
    throw new InputError({ message: 'the input has no edges', hint: EDGE_HINT });
  }
  if (firstWeighted) {
    edges.warnings.push({
      message: 'the third column is taken for weights, and ignored',
      hint: 'headings such as "from,to,weight" confirm that',
      location: locateLine(firstWeighted),
    });
  }
  return edges.finish(vertices.size, [...vertices.keys()]);
}

function* rowsOf(text: string): Generator<TextLine> {
  for (const line of linesOf(text)) {
    if (!IGNORED.test(line.text)) {
      yield line;
    }
  }
}

function findHeadings(
  text: string,
  separator: string,
): { line: TextLine; columnCount: number } | undefined {
  let row = 0;
  for (const line of rowsOf(text)) {
    const cells = cellsOf(line, separator);
    const pair = cells.slice(0, 2);
    if (pair.length === 2 && (HEADINGS.test(pair.join()) || HEADINGS.test(pair.reverse().join()))) {
      return { line, columnCount: cells.length };
    }
    if (++row === LAST_HEADING_ROW) {
      break;
    }
  }
  return undefined;
}

function refuseUnclear(line: TextLine, cells: readonly string[]): void {
  if (cells[0] === '' || cells[1] === '') {
    throw lineError(line, 'a name is missing', EDGE_HINT);
  }
  if (cells.length === 1 && cells[0] === line.text.normalize() && /[\s,;]/.test(line.text)) {
    throw lineError(
      line,
      'this line could be one name or an edge, since it lacks the separator that others have',
      'use one separator throughout, or quote the name',
    );
  }
}
