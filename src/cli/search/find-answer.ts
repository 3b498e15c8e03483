import { namesInCore } from '../../api/results.js';
import type { Crew } from '../../engine/engine.js';
import type { EngineOptions } from '../../engine/options.js';
import { Statistics } from '../../engine/statistics.js';
import { extensionOf } from '../../formats/detect.js';
import type { FormatName, ReadOptions } from '../../formats/input.js';
import type { Specification } from '../../problem/specification.js';
import { Reasoner } from '../../queries/solve/reasoner.js';
import type { Outcome } from '../../queries/solve/session.js';
import type { Source } from '../../queries/source.js';
import type { ProofFiles } from '../files/proof-files.js';
import { engineOptionsFrom, type QuestionFlags } from '../flags/common.js';
import { readAssumptions } from '../input/assumptions.js';
import { load } from '../input/load.js';
import { printReport, type Answer, type Verdict, type Wording } from '../output/answer.js';
import { jsonReport } from '../output/json.js';
import { plainReport } from '../output/plain.js';
import { refuse } from '../terminal/diagnostics.js';
import { Run } from '../terminal/run.js';

/** Turns an input into the specification whose models answer a command's question. */
type Question = (source: Source) => Specification;

const FORMATS_FOR_PEOPLE = new Map<string, FormatName>([
  ['fds', 'fds'],
  ['aag', 'aiger'],
  ['aig', 'aiger'],
]);

export type Finding = Pick<Answer, 'verdict' | 'statistics' | 'format'>;

export type Search = (source: Source, settings: SearchSettings) => Promise<Finding>;

/** Prints whether what the question makes of the file has a model, and gives the exit code. */
export async function answerQuestion(
  path: string,
  flags: QuestionFlags,
  wording: Wording,
  question: Question,
): Promise<number> {
  const answer = await runSearch(path, flags, (source, settings) =>
    findModel({ ...source, specification: question(source) }, settings),
  );
  return printReport(
    flags.json ? jsonReport(answer, wording) : plainReport(answer, wording, flags),
  );
}

/** Reads the file and runs the search, with the limits, assumptions and proof of the flags. */
export async function runSearch(
  path: string,
  flags: QuestionFlags & Pick<ReadOptions, 'answersCalls'>,
  search: Search,
): Promise<Answer> {
  const options = engineOptionsFrom(flags);
  if (flags.proofFormat !== undefined && flags.proof === undefined) {
    refuse('--proof-format needs --proof FILE');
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

/** For a run that stopped before any engine began. */
export function stoppedEarly({ stopReason: reason }: Run, format: Answer['format']): Finding {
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
