import type { Crew } from '../../engine/engine.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Specification } from '../../problem/specification.js';
import { Reasoner } from '../../queries/solve/reasoner.js';
import type { Outcome } from '../../queries/solve/session.js';
import type { Source } from '../../queries/source.js';
import { readAssumptions } from '../input/assumptions.js';
import { coreInWords, type Verdict } from '../output/answer.js';
import { describeProgress } from '../output/progress.js';
import type { Finding, SearchSettings } from './run-search.js';

export async function findModel(
  source: Source,
  { assume = [], options, run, proof }: SearchSettings,
  crew?: Crew,
): Promise<Finding> {
  const { format, specification } = source;
  const assumed = await readAssumptions(assume, source);
  const formulas = [...assumed.keys()];
  const reasoner = new Reasoner(specification, options);
  if (crew) {
    reasoner.engine.crew = crew;
  }
  const addsNothing = specification.statements.length + formulas.length === 0;
  const work = proof
    ? reasoner.prove(formulas, proof.prover(format === 'cnf' && addsNothing), run.budget)
    : reasoner.solve(formulas, run.budget);
  const outcome = await run.finish(work, () => describeProgress(reasoner.statistics));
  const verdict = verdictOf(outcome, specification, assumed);
  return { verdict, statistics: reasoner.statistics, format };
}

/** `assumed` has the user's words for each assumption. */
export function verdictOf(
  outcome: Outcome,
  specification: Specification,
  assumed: ReadonlyMap<FormulaRef, string>,
): Verdict {
  if (outcome.status === 'unsat') {
    return { ...outcome, core: coreInWords(outcome.core, assumed) };
  }
  return outcome.status === 'sat' ? { ...outcome, specification } : outcome;
}
