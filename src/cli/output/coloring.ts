import { publicStats } from '../../api/stats.js';
import type { StopReason } from '../../base/budget.js';
import type { Statistics } from '../../engine/statistics.js';
import { vertexName, type Graph } from '../../problem/graph.js';
import type { Bounds } from '../../queries/coloring/bounds.js';
import type { ColorFlags } from '../flags/color.js';
import { remarks, STOP_NOTES } from './remarks.js';

export interface ColoringAnswer {
  /** `sat` and `unsat` answer whether a given number of colors suffices. */
  readonly status: 'optimal' | 'sat' | 'unsat' | 'unknown';
  readonly reason: StopReason | undefined;
  /** Left out if the run stopped while it read. */
  readonly found: { readonly graph: Graph; readonly bounds: Bounds } | undefined;
  readonly statistics: Readonly<Statistics>;
  readonly seconds: number;
}

interface Coloring {
  readonly graph: Graph;
  readonly colors: Int32Array;
  readonly colorCount: number;
}

/** The coloring to show, if there is one. After `unsat`, the best one is of no interest. */
export function coloringIn({ status, found }: ColoringAnswer): Coloring | undefined {
  if (status === 'unsat' || !found?.bounds.colors) {
    return undefined;
  }
  return { graph: found.graph, colors: found.bounds.colors, colorCount: found.bounds.upper };
}

/** One object on one line. Users count colors from 1. */
export function* coloringJson(answer: ColoringAnswer): Generator<string> {
  const { status, reason, found, statistics, seconds } = answer;
  yield `{"status":"${status}"${reason ? `,"reason":"${reason}"` : ''}`;
  if (found) {
    yield `,"lowerBound":${found.bounds.lower}`;
  }
  const coloring = coloringIn(answer);
  if (coloring) {
    yield `,"cost":${coloring.colorCount},"model":{`;
    for (const [vertex, color] of coloring.colors.entries()) {
      yield `${vertex > 0 ? ',' : ''}${JSON.stringify(vertexName(coloring.graph, vertex))}:${color + 1}`;
    }
    yield '}';
  }
  yield `,"stats":${JSON.stringify(publicStats(statistics, seconds))}}\n`;
}

/** The answer in a line, then each vertex's color, then any remarks. */
export function* coloringLines(answer: ColoringAnswer, flags: ColorFlags): Generator<string> {
  yield headline(answer, flags.colors ?? 0);
  const coloring = coloringIn(answer);
  if (coloring) {
    for (const [vertex, color] of coloring.colors.entries()) {
      yield `${vertexName(coloring.graph, vertex)} = ${color + 1}`;
    }
  }
  yield* remarks(notesOn(answer), answer, flags);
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
