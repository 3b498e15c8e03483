import type { Viz } from '@viz-js/viz';
import { parse } from 'fdsat';
import {
  describeEvent,
  implicationGraph,
  searchTree,
  trace,
  trailAfter,
  type TraceEvent,
} from 'fdsat/trace';
import type { Drawing, Scene, Search, Step } from './protocol.js';

/** A hard search never ends, and nobody steps further than this. */
const MOST_STEPS = 10_000;

let latest: { key: string; events: TraceEvent[] } | undefined;
let graphviz: Promise<Viz> | undefined;

export function stepsOf(search: Search): Step[] {
  let level = 0;
  return eventsOf(search).map((event) => {
    // A learned clause has the level that the search will return to, but it is not there yet.
    if ('level' in event && event.type !== 'learn') {
      level = event.level;
    }
    return { type: event.type, description: describeEvent(event), level, line: lineOf(event) };
  });
}

export async function draw({ search, taken, picture }: Scene): Promise<Drawing> {
  const events = eventsOf(search).slice(0, taken);
  const dot = picture === 'tree' ? searchTree(events) : implicationGraph(events);
  graphviz ??= import('@viz-js/viz').then(({ instance }) => instance());
  const graphAttributes = { bgcolor: 'transparent', labelloc: 'b' };
  const svg = (await graphviz).renderString(upright(dot), { format: 'svg', graphAttributes });
  return { svg, focus: picture === 'tree' ? undefined : focusOf(events) };
}

/** The page has more room downward than sideways. In DOT, the last setting wins. */
function upright(dot: string): string {
  return dot.replace(/\}\s*$/, 'rankdir=TB; }');
}

function eventsOf(search: Search): TraceEvent[] {
  const key = JSON.stringify(search);
  if (latest?.key !== key) {
    const events: TraceEvent[] = [];
    for (const event of trace(parse(search.text), search.options)) {
      if (events.push(event) === MOST_STEPS) {
        break;
      }
    }
    latest = { key, events };
  }
  return latest.events;
}

function lineOf(event: TraceEvent): number | undefined {
  if (event.type === 'explain') {
    return event.reason.line;
  }
  return 'clause' in event ? event.clause.line : undefined;
}

function focusOf(events: TraceEvent[]): string | undefined {
  const last = events.at(-1);
  switch (last?.type) {
    case 'explain':
      return `n${last.position}`;
    case 'conflict':
    case 'minimize':
    case 'learn':
      return 'conflict';
    default: {
      const trail = trailAfter(events);
      return trail.at(-1) === last ? `n${trail.length - 1}` : undefined;
    }
  }
}
