import { namesInCore } from '../../api/results.js';
import { InputError } from '../../base/errors.js';
import type { Lit } from '../../base/literal.js';
import { resolveOptions, type EngineOptions } from '../../engine/options.js';
import { Statistics } from '../../engine/statistics.js';
import { Session, type Outcome } from '../../queries/session.js';
import type { Source } from '../../queries/source.js';
import { readAssumptions } from '../assumptions.js';
import type { InputFlags, OutputFlags, ProofFlags, SearchFlags } from '../flags.js';
import { load } from '../load.js';
import type { Answer, Verdict } from '../output/answer.js';
import { competitionReport } from '../output/competition.js';
import { jsonReport } from '../output/json.js';
import { print } from '../output/streams.js';
import { ProofFiles } from '../proof-files.js';
import { Run } from '../run.js';

type SolveFlags = InputFlags & SearchFlags & ProofFlags & OutputFlags;
type Finding = Pick<Answer, 'verdict' | 'statistics'>;

/** Runs `fdsat solve`, and gives its exit code. */
export async function solve(path: string, flags: SolveFlags): Promise<number> {
  const answer = await findAnswer(path, flags);
  const report = flags.json ? jsonReport(answer) : competitionReport(answer, flags);
  print(report.text);
  return report.exitCode;
}

async function findAnswer(path: string, flags: SolveFlags): Promise<Answer> {
  const options = resolveOptions({ seed: flags.seed, ...flags.set });
  if (flags.proofFormat !== undefined && flags.proof === undefined) {
    throw new InputError({ message: '--proof-format needs --proof FILE' });
  }
  const run = new Run(flags);
  let proof: ProofFiles | undefined;
  try {
    if (flags.proof !== undefined) {
      proof = new ProofFiles(flags.proof, flags.proofFormat, path);
    }
    const input = await load(path, flags, run);
    const finding = input
      ? await search(input, flags.assume ?? [], options, run, proof)
      : stoppedEarly(run);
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

function stoppedEarly({ budget }: Run): Finding {
  const reason = budget.stopReason ?? 'interrupted';
  return { verdict: { status: 'unknown', reason }, statistics: new Statistics() };
}

async function search(
  input: Source,
  assumedWords: readonly string[],
  options: EngineOptions,
  run: Run,
  proof: ProofFiles | undefined,
): Promise<Finding> {
  const { format } = input;
  const { problem } = input.specification;
  const assumed = readAssumptions(assumedWords, problem.variables);
  const literals = [...assumed.keys()];
  if (proof) {
    // DRAT knows no assumptions, so they become clauses of the CNF that the proof refutes.
    for (const literal of literals) {
      problem.clauses.add([literal]);
    }
    if (format !== 'cnf' || literals.length > 0) {
      proof.includeCnfOf(problem);
    }
  }
  const session = new Session(problem, options, proof?.log);
  const work = session.solve(proof ? [] : literals, run.budget);
  const found = await run.finish(work, () => describeProgress(session.statistics));
  const outcome = proof && found.status === 'unsat' ? { ...found, core: literals } : found;
  return { verdict: verdictOf(outcome, input, assumed), statistics: session.statistics };
}

function verdictOf(outcome: Outcome, { format }: Source, assumed: Map<Lit, string>): Verdict {
  if (outcome.status === 'sat') {
    return { ...outcome, format };
  }
  if (outcome.status === 'unknown') {
    return outcome;
  }
  return {
    status: 'unsat',
    core: assumed.size > 0 ? namesInCore(outcome.core, assumed) : undefined,
  };
}

function describeProgress({ conflicts, decisions, restarts }: Readonly<Statistics>): string {
  return `${conflicts} conflicts  ${decisions} decisions  ${restarts} restarts`;
}
