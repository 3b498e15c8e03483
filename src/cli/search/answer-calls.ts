import { toDimacs } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { SolveCall } from '../../formats/input.js';
import { Problem } from '../../problem/problem.js';
import { Specification } from '../../problem/specification.js';
import { Reasoner } from '../../queries/solve/reasoner.js';
import type { Source } from '../../queries/source.js';
import { readAssumptions } from '../input/assumptions.js';
import type { Answer } from '../output/answer.js';
import { describeProgress } from '../output/progress.js';
import { refuse } from '../terminal/diagnostics.js';
import { verdictOf } from './find-model.js';
import type { Finding, SearchSettings } from './run-search.js';

/** Answers the `a` lines of iCNF with one engine. It shows each answer but the last, which it gives. */
export async function answerCalls(
  { specification: whole, format }: Source,
  calls: readonly SolveCall[],
  { assume = [], options, run, proof }: SearchSettings,
  show: (answer: Answer) => void,
): Promise<Finding> {
  if (proof) {
    refuse(
      'a proof is for one answer, and iCNF has one for each "a" line',
      'write the clauses of one question as DIMACS, and give its literals with --assume',
    );
  }
  const { variables, clauses } = whole.problem;
  const specification = new Specification(new Problem(variables));
  const soFar = specification.problem.clauses;
  const always = await readAssumptions(assume, { specification, format, warnings: [] });
  const reasoner = new Reasoner(specification, options);

  function* answer({ clauseCount, assumptions }: SolveCall): Work<Finding> {
    while (soFar.count < clauseCount) {
      soFar.add(clauses.view(soFar.count));
    }
    const assumed = new Map(always);
    for (const literal of assumptions) {
      assumed.set(specification.formulas.literal(literal), String(toDimacs(literal)));
    }
    const outcome = yield* reasoner.solve([...assumed.keys()], run.budget);
    const verdict = verdictOf(outcome, specification, assumed);
    return { verdict, statistics: reasoner.statistics, format };
  }

  function* answerAll(): Work<Finding> {
    for (const call of calls.slice(0, -1)) {
      const finding = yield* answer(call);
      run.eraseProgress();
      show({ ...finding, notes: [], seconds: run.seconds });
      yield;
    }
    return yield* answer(calls.at(-1)!);
  }

  return run.finish(answerAll(), () => describeProgress(reasoner.statistics));
}
