import { publicStats } from '../../api/stats.js';
import type { StopReason } from '../../base/budget.js';
import type { Statistics } from '../../engine/statistics.js';
import { vertexName, type Graph } from '../../problem/graph.js';
import type { Bounds } from '../../queries/coloring/bounds.js';
import type { ColorFlags } from '../flags/color.js';
import { harmless } from '../terminal/diagnostics.js';
import { statisticsTable, STOP_NOTES } from './remarks.js';

export interface ColoringAnswer {
  /** `sat` and `unsat` answer whether a given number of colors suffices. */
  readonly status: 'optimal' | 'sat' | 'unsat' | 'unknown';
  readonly reason: StopReason | undefined;
  /** Left out if the run stopped while it read. */
  readonly found: { readonly graph: Graph; readonly bounds: Bounds } | undefined;
  readonly statistics: Readonly<Statistics>;
  readonly seconds: number;
}

/** One object on one line. Users count colors from 1. */
export function* coloringJson(answer: ColoringAnswer): Generator<string> {
  const { status, reason, found, statistics, seconds } = answer;
  yield `{"status":"${status}"${reason ? `,"reason":"${reason}"` : ''}`;
  if (found) {
    yield `,"lowerBound":${found.bounds.lower}`;
  }
  if (found?.bounds.colors && status !== 'unsat') {
    yield `,"cost":${found.bounds.upper},"model":{`;
    for (const [vertex, color] of found.bounds.colors.entries()) {
      yield `${vertex > 0 ? ',' : ''}${JSON.stringify(vertexName(found.graph, vertex))}:${color + 1}`;
    }
    yield '}';
  }
  yield `,"stats":${JSON.stringify(publicStats(statistics, seconds))}}\n`;
}

/** The answer in a line, then each vertex's color, then any remarks. */
export function* coloringText(answer: ColoringAnswer, flags: ColorFlags): Generator<string> {
  const { status, found } = answer;
  yield `${headline(answer, flags.colors ?? 0)}\n`;
  if (found?.bounds.colors && status !== 'unsat') {
    for (const [vertex, color] of found.bounds.colors.entries()) {
      yield `${harmless(vertexName(found.graph, vertex))} = ${color + 1}\n`;
    }
  }
  const notes = flags.quiet ? [] : notesOn(answer);
  yield* [...notes, ...(flags.stats ? statisticsTable(answer) : [])].map((line) => `${line}\n`);
}

function headline({ status, found }: ColoringAnswer, asked: number): string {
  if (!found) {
    return 'unknown';
  }
  const { lower, upper } = found.bounds;
  switch (status) {
    case 'optimal':
      return `chromatic number ${upper}`;
    case 'sat':
      return `colorable with ${colorsInWords(asked)}`;
    case 'unsat':
      return `not colorable with ${colorsInWords(asked)}`;
    case 'unknown':
      return `unknown; the chromatic number is from ${lower} to ${upper}`;
  }
}

function notesOn({ status, reason, found }: ColoringAnswer): string[] {
  if (reason) {
    return [STOP_NOTES[reason]];
  }
  const { lower, cliqueSize } = found!.bounds;
  const isExplained = status !== 'sat' && cliqueSize === lower && cliqueSize > 1;
  return isExplained ? [`${cliqueSize} vertices are all joined to each other`] : [];
}

function colorsInWords(count: number): string {
  return count === 1 ? '1 color' : `${count} colors`;
}
