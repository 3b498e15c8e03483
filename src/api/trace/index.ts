// The entry `fdsat/trace`: a small solver that tells each step it takes.
import { Budget } from '../../base/budget.js';
import { finish } from '../../base/work.js';
import type { FormulaRef } from '../../problem/formulas.js';
import { Tracer, type Choice } from '../../queries/trace/tracer.js';
import type { TraceEvent, TrailEntry } from '../../trace/events.js';
import { drawImplications } from '../../trace/pictures/implication-graph.js';
import { Replay } from '../../trace/pictures/replay.js';
import { SearchTree } from '../../trace/pictures/search-tree.js';
import { PAUSE } from '../../trace/task.js';
import { listOf, show } from '../checks.js';
import { buildIn, type Formula } from '../formulas/formula.js';
import { STATE } from '../model-state.js';
import { Model } from '../model.js';
import { strategyOf, type TraceOptions } from './options.js';

export { describeEvent } from '../../trace/describe.js';
export type {
  TraceClause,
  TraceEvent,
  TraceResult,
  TraceStats,
  TrailEntry,
} from '../../trace/events.js';
export type { TraceOptions } from './options.js';

/**
 * Solves the model as it is now, one step for each event that is asked for. Events are plain JSON,
 * and the last has the type `result`. An objective is ignored, and the model is left as it was.
 */
export function trace(model: Model, options: TraceOptions = {}): IterableIterator<TraceEvent> {
  if (!(model instanceof Model)) {
    throw new TypeError(`trace takes a Model, not ${show(model)}`);
  }
  const strategy = strategyOf(options);
  const { specification, document } = model[STATE]();
  const build = (formula: Formula): FormulaRef =>
    buildIn(specification, formula, 'an option of trace');
  const choices = (name: 'decide' | 'order'): Choice[] =>
    listOf(options[name] ?? [], name).map((each) =>
      typeof each === 'string' ? each : build(each),
    );
  const request = {
    specification,
    statementsOnly: document === undefined || document.format === 'fds',
    strategy,
    assumed: listOf(options.assume ?? [], 'assume').map(build),
    decide: choices('decide'),
    order: choices('order'),
  };
  const budget = new Budget(options);
  const tracer = new Tracer(request, budget);
  finish(tracer.prepare(), budget);
  return eventsOf(tracer);
}

function* eventsOf(tracer: Tracer): Generator<TraceEvent, void, undefined> {
  const steps = tracer.steps();
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    if (step.value !== PAUSE) {
      yield step.value;
    }
  }
  yield step.value;
}

/** The literals that hold after these events, which are the start of a trace, oldest first. */
export function trailAfter(events: Iterable<TraceEvent>): TrailEntry[] {
  return Replay.of(events).trail;
}

/**
 * The implication graph after these events, which are the start of a trace, as Graphviz DOT. During
 * a conflict it shows the cut that the analysis has reached.
 */
export function implicationGraph(events: Iterable<TraceEvent>): string {
  return drawImplications(Replay.of(events));
}

/** The decisions and conflicts of these events, which are the start of a trace, as Graphviz DOT. */
export function searchTree(events: Iterable<TraceEvent>): string {
  const tree = new SearchTree();
  for (const event of events) {
    tree.apply(event);
  }
  return tree.draw();
}
