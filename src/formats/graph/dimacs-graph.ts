import { MAX_ATOMS } from '../../base/limits.js';
import type { GraphInput } from '../input.js';
import { isNumeral, lineError, linesOf, locateLine, type TextLine } from '../scan/lines.js';
import { countMismatch } from '../scan/warnings.js';
import { Edges } from './edges.js';

interface Header {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly line: TextLine;
}

/** An edge may have a weight, which is ignored. */
const EDGE = /^e\s+(\d+)\s+(\d+)(\s+-?[\d.]+)?(\s+c(\s.*)?)?$/i;
/** A comment, or a vertex's weight. */
const IGNORED = /^([c%#]|n\s+\d+\s+-?\d+$)/i;

/** Reads `p edge VERTICES EDGES` and lines of `e VERTEX VERTEX`. */
export function readDimacsGraph(text: string): GraphInput {
  const edges = new Edges();
  let header: Header | undefined;
  let largest = 0;
  for (const line of linesOf(text)) {
    const edge = EDGE.exec(line.text);
    if (edge) {
      const one = vertexNumber(edge[1], line);
      const other = vertexNumber(edge[2], line);
      largest = Math.max(largest, one, other);
      edges.add(one - 1, other - 1, line);
    } else if (/^p\s/i.test(line.text)) {
      if (header) {
        throw lineError(line, `a second header follows the one on line ${header.line.number}`);
      }
      header = readHeader(line);
    } else if (!IGNORED.test(line.text)) {
      throw lineError(line, 'expected an edge', 'an edge is written "e 1 2"');
    }
  }
  const input = edges.finish(Math.max(largest, header?.vertexCount ?? 0));
  if (header) {
    const { vertexCount, edgeCount, line } = header;
    if (largest > vertexCount) {
      input.warnings.push(countMismatch('vertex', vertexCount, largest, locateLine(line)));
    }
    // Files list each edge once or in both directions, and headers count either.
    const distinct = input.graph.lefts.length;
    if (![edges.listedCount, distinct, 2 * distinct].includes(edgeCount)) {
      input.warnings.push(countMismatch('edge', edgeCount, edges.listedCount, locateLine(line)));
    }
  }
  return input;
}

function readHeader(line: TextLine): Header {
  const [, kind, ...counts] = line.text.split(/\s+/);
  if (!/^(edges?|col)$/i.test(kind) || counts.length !== 2 || !counts.every(isNumeral)) {
    throw lineError(line, "expected a graph's header", 'it is "p edge VERTICES EDGES"');
  }
  const [vertexCount, edgeCount] = counts.map(Number);
  if (vertexCount > MAX_ATOMS) {
    throw lineError(line, `${counts[0]} vertices are past the limit of ${MAX_ATOMS}`);
  }
  return { vertexCount, edgeCount, line };
}

function vertexNumber(numeral: string, line: TextLine): number {
  const number = Number(numeral);
  if (number === 0) {
    throw lineError(line, 'there is no vertex 0', 'vertices count from 1');
  }
  if (number > MAX_ATOMS) {
    throw lineError(line, `vertex ${numeral} is past the limit of ${MAX_ATOMS} vertices`);
  }
  return number;
}
