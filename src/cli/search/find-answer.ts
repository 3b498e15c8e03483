import { namesInCore } from '../../api/results.js';
import { InputError } from '../../base/errors.js';
import type { Crew } from '../../engine/engine.js';
import type { EngineOptions } from '../../engine/options.js';
import { Statistics } from '../../engine/statistics.js';
import { extensionOf } from '../../formats/detect.js';
import type { FormatName } from '../../formats/input.js';
import type { Specification } from '../../problem/specification.js';
import { Reasoner } from '../../queries/reasoner.js';
import type { Outcome } from '../../queries/session.js';
import type { Source } from '../../queries/source.js';
import { readAssumptions } from '../input/assumptions.js';
import { engineOptionsFrom, type QuestionFlags } from '../flags/common.js';
import { load } from '../input/load.js';
import type { Answer, Verdict } from '../output/answer.js';
import type { ProofFiles } from '../files/proof-files.js';
import { Run } from '../terminal/run.js';

/** Turns an input into the specification whose models answer a command's question. */
export type Question = (source: Source) => Specification;

const FORMATS_FOR_PEOPLE = new Map<string, FormatName>([
  ['fds', 'fds'],
  ['aag', 'aiger'],
  ['aig', 'aiger'],
]);

export type Finding = Pick<Answer, 'verdict' | 'statistics' | 'format'>;

export type Search = (source: Source, settings: SearchSettings) => Promise<Finding>;

/** Searches for a model of what the question makes of the file. */
export function findAnswer(
  path: string,
  flags: QuestionFlags,
  question: Question,
): Promise<Answer> {
  return runSearch(path, flags, (source, settings) =>
    findModel({ ...source, specification: question(source) }, settings),
  );
}

/** Reads the file and runs the search, with the limits, assumptions and proof of the flags. */
export async function runSearch(
  path: string,
  flags: QuestionFlags,
  search: Search,
): Promise<Answer> {
  const options = engineOptionsFrom(flags);
  if (flags.proofFormat !== undefined && flags.proof === undefined) {
    throw new InputError({ message: '--proof-format needs --proof FILE' });
  }
  const run = new Run(flags);
  let proof: ProofFiles | undefined;
  try {
    if (flags.proof !== undefined) {
      const { ProofFiles } = await import('../files/proof-files.js');
      proof = new ProofFiles(flags.proof, flags.proofFormat, path);
    }
    const source = await load(path, flags, run);
    const finding = source
      ? await search(source, { assume: flags.assume, options, run, proof })
      : stoppedEarly(run, flags.format ?? formatByName(path));
    const notes = [];
    if (proof) {
      notes.push(finding.verdict.status === 'unsat' ? proof.commit() : 'no proof was written');
    }
    return { ...finding, notes, seconds: run.seconds };
  } finally {
    proof?.discard();
    run.end();
  }
}

function stoppedEarly({ budget }: Run, format: Answer['format']): Finding {
  const reason = budget.stopReason ?? 'interrupted';
  return { verdict: { status: 'unknown', reason }, statistics: new Statistics(), format };
}

/** A guess, so that a run that stops while it reads still answers in the style that was expected. */
function formatByName(path: string): Answer['format'] {
  return FORMATS_FOR_PEOPLE.get(extensionOf(path));
}

export interface SearchSettings {
  readonly assume: QuestionFlags['assume'];
  readonly options: EngineOptions;
  readonly run: Run;
  readonly proof: ProofFiles | undefined;
}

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
  assumed: ReadonlyMap<number, string>,
): Verdict {
  if (outcome.status === 'unsat') {
    return { ...outcome, core: assumed.size > 0 ? namesInCore(outcome.core, assumed) : undefined };
  }
  return outcome.status === 'sat' ? { ...outcome, specification } : outcome;
}

export function describeProgress({ conflicts, decisions, restarts }: Readonly<Statistics>): string {
  return `${conflicts} conflicts  ${decisions} decisions  ${restarts} restarts`;
}
