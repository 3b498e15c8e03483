import { parse, type Model, type OptimizeResult, type Result, type Solution as Found } from 'fdsat';
import type { Solution, SolveUpdate } from './protocol.js';

type Send = (update: SolveUpdate) => void;

const MOST_VALUES = 10_000;
/** After this long, a conflict that may not be minimal is better than none. */
const SECONDS_TO_SHRINK = 10;

export async function solve(text: string, send: Send): Promise<void> {
  const model = parse(text);
  const result = await search(model, send);
  const { stats } = result;
  if (result.status === 'sat' || result.status === 'optimal') {
    send({ kind: 'answer', verdict: result.status, stats, solution: solutionOf(model, result) });
  } else if (result.status === 'unsat') {
    send({ kind: 'answer', verdict: 'unsat', stats, reason: result.reason });
    explain(model, send);
  }
}

async function search(model: Model, send: Send): Promise<Result | OptimizeResult> {
  if (model.sense === undefined) {
    return model.solveAsync({ onProgress: (stats) => send({ kind: 'progress', stats }) });
  }
  return model[model.sense](undefined, {
    onSolution: (found) =>
      send({ kind: 'better', stats: found.stats, solution: solutionOf(model, found) }),
  });
}

function explain(model: Model, send: Send): void {
  const why = model.why({ timeLimit: SECONDS_TO_SHRINK });
  const conflict =
    why.status === 'unsat' ? { culprits: why.conflict, minimal: why.minimal } : undefined;
  send({ kind: 'conflict', conflict });
}

function solutionOf(model: Model, found: Pick<Found, 'value'> & { cost?: number }): Solution {
  const shown = model.variables.slice(0, MOST_VALUES);
  return {
    values: shown.map((variable) => [variable.name, found.value(variable)]),
    omitted: model.variables.length - shown.length,
    cost: found.cost,
  };
}
