import { spell } from '../describe.js';
import type { AnalysisEvent, TrailEntry } from '../events.js';
import { COLORS, digraph, statement } from './dot.js';
import type { Replay } from './replay.js';

const CONFLICT = 'conflict';
/** More than this is unreadable, and slow to lay out. */
const MOST_ENTRIES = 150;
const MOST_EDGES = 600;

type State = Pick<Replay, 'trail' | 'analysis'>;

/** The trail as DOT, with the conflict and the cut that its analysis has reached. */
export function drawImplications(state: State): string {
  const { trail, analysis } = state;
  const shown = shownPositions(state);
  const side = conflictSide(analysis);
  const latest = analysis.at(-1);
  const cut = new Set(analysis.length > 1 ? latest!.causes : []);
  const uip = latest?.type === 'learn' ? newestOf(latest.causes) : undefined;

  const arrows = (
    causes: readonly number[],
    to: number | typeof CONFLICT,
    label?: string,
  ): string[] =>
    causes
      .filter((cause) => shown.has(cause))
      .map((cause) => {
        const isCut = cut.has(cause) && (to === CONFLICT || side.has(to));
        const style = isCut ? { color: COLORS.cut, style: 'dashed', penwidth: 1.6 } : {};
        return statement(`${idOf(cause)} -> ${idOf(to)}`, { label, ...style });
      });
  const statements = [...shown].flatMap((position) => {
    const entry = trail[position];
    return [node(entry, position, position === uip), ...arrows(entry.causes, position, why(entry))];
  });

  const [conflict] = analysis;
  if (conflict?.type === 'conflict') {
    statements.push(statement(CONFLICT, { shape: 'octagon', fillcolor: COLORS.conflict }));
    statements.push(...arrows(conflict.causes, CONFLICT, conflict.clause.name));
  }
  if (analysis.length > 1) {
    const members = [...side].filter((position) => shown.has(position)).map(idOf);
    const { cut: color, conflictSide: bgcolor } = COLORS;
    const look = statement('graph', { label: 'conflict side', style: 'dashed', color, bgcolor });
    statements.push(`subgraph cluster_cut { ${look} ${[...members, CONFLICT].join('; ')}; }`);
  }
  const notes = [
    shown.size < trail.length && `${shown.size} of ${trail.length} entries`,
    caption(latest),
  ];
  const label = notes.filter(Boolean).join('; ');
  return digraph('implications', { rankdir: 'LR', ranksep: 0.3, label }, statements);
}

function newestOf(positions: readonly number[]): number {
  return positions.reduce((newest, position) => Math.max(newest, position));
}

/** The entries that have been resolved away. */
function conflictSide(analysis: readonly AnalysisEvent[]): Set<number> {
  const side = new Set<number>();
  for (const event of analysis) {
    if (event.type === 'explain') {
      side.add(event.position);
    } else if (event.type === 'minimize') {
      event.positions.forEach((position) => side.add(position));
    }
  }
  analysis.at(-1)?.causes.forEach((position) => side.delete(position));
  return side;
}

/** Everything if it fits; else what is nearest to the conflict or, without one, the newest. */
function shownPositions({ trail, analysis }: State): Set<number> {
  const edgeCount = trail.reduce((count, { causes }) => count + causes.length, 0);
  if (trail.length <= MOST_ENTRIES && edgeCount <= MOST_EDGES) {
    return new Set(trail.keys());
  }
  const candidates = new Set(analysis.at(0)?.causes ?? [...trail.keys()].reverse());
  const shown: number[] = [];
  let edges = 0;
  for (const position of candidates) {
    if (shown.length === MOST_ENTRIES || edges > MOST_EDGES) {
      break;
    }
    shown.push(position);
    edges += trail[position].causes.length;
    trail[position].causes.forEach((cause) => candidates.add(cause));
  }
  return new Set(shown.sort((first, second) => first - second));
}

function node({ type, literal, level }: TrailEntry, position: number, isUip: boolean): string {
  const usualColor = type === 'decide' ? COLORS.decision : undefined;
  return statement(idOf(position), {
    label: `${literal} @${level}${isUip ? ' (UIP)' : ''}`,
    style: type === 'decide' ? 'filled,bold' : undefined,
    fillcolor: isUip ? COLORS.uip : usualColor,
  });
}

function why(entry: TrailEntry): string {
  return entry.type === 'propagate' ? entry.clause.name : entry.type;
}

function caption(latest: AnalysisEvent | undefined): string | undefined {
  if (latest === undefined || latest.type === 'conflict') {
    return undefined;
  }
  return latest.type === 'learn'
    ? `the cut gives ${latest.clause.name} ${spell(latest.clause.literals)}`
    : `the cut gives ${spell(latest.resolvent)}`;
}

function idOf(position: number | typeof CONFLICT): string {
  return position === CONFLICT ? CONFLICT : `n${position}`;
}
