import type { Budget } from '../../base/budget.js';
import type { GraphInput } from '../../formats/input.js';
import { readFile } from '../../node/read-file.js';
import type { Graph } from '../../problem/graph.js';
import type { InputFlags } from '../flags/common.js';
import { blaming, warn } from '../terminal/diagnostics.js';

/** Reads a graph and prints its warnings. Gives nothing if the budget stopped first. */
export function loadGraph(path: string): Promise<Graph>;
export function loadGraph(
  path: string,
  flags: InputFlags,
  budget: Budget,
): Promise<Graph | undefined>;
export async function loadGraph(
  path: string,
  { strict }: InputFlags = {},
  budget?: Budget,
): Promise<Graph | undefined> {
  const reading = readFile(path, { format: 'graph', strict }, budget);
  const input = (await blaming(path, reading)) as GraphInput | undefined;
  input?.warnings.forEach((warning) => warn(warning, path));
  return input?.graph;
}
