import { InputError } from '../../base/errors.js';
import { decodeText, legacyLines } from '../bytes/decode.js';
import type { GraphInput } from '../input.js';
import { refusalByOpening } from '../scan/refusals.js';
import { readDimacsGraph } from './dimacs-graph.js';
import { readEdgeList } from './edge-list.js';

/** A header of any kind, or an edge between two numbers. */
const DIMACS_LINE =
  /^[^\S\n]*(p[^\S\n]+[a-z+]+[^\S\n]+\d+|p[^\S\n]+edges?|e[^\S\n]+\d+)[^\S\n]+\d/im;

export function readGraph(bytes: Uint8Array): GraphInput {
  const text = decodeText(bytes);
  const opening = text.trimStart();
  const refusal = /^[<{[]/.test(opening) ? refusalByOpening(opening) : undefined;
  if (refusal) {
    throw new InputError(refusal);
  }
  if (text.includes('\0')) {
    throw new InputError({ message: 'the input is binary, not a graph as text' });
  }
  return DIMACS_LINE.test(text) ? readDimacsGraph(text) : readEdgeList(text, legacyLines(bytes));
}
