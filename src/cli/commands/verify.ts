import { publicStats } from '../../api/stats.js';
import type { Budget } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import { DratChecker } from '../../check/drat/checker.js';
import { Proof } from '../../check/drat/proof.js';
import { checkClaims } from '../../check/solution/claims.js';
import { rejected, stopped, type Verdict } from '../../check/verdict.js';
import { Lowering } from '../../encode/lower.js';
import { toClauses } from '../../encode/to-cnf.js';
import { Statistics } from '../../engine/statistics.js';
import { ProofReader } from '../../formats/proof/reader.js';
import { SolutionReader } from '../../formats/solution/reader.js';
import { isStandardInput } from '../../node/byte-source.js';
import { streamFile } from '../../node/stream-file.js';
import type { Problem } from '../../problem/problem.js';
import type { Source } from '../../queries/source.js';
import type { VerifyFlags } from '../flags/verify.js';
import { load } from '../input/load.js';
import { remarks, STOP_NOTES } from '../output/remarks.js';
import { blaming, refuse } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED, EXIT_REJECTED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { asLines } from '../terminal/harmless.js';
import { Run } from '../terminal/run.js';
import { print } from '../terminal/streams.js';

const EXIT_CODES = { verified: EXIT_ANSWERED, unknown: EXIT_STOPPED, rejected: EXIT_REJECTED };
const CLAUSES_PER_SLICE = 20_000;

interface Finding {
  readonly verdict: Verdict;
  readonly statistics?: DratChecker['statistics'];
}

/** Runs `fdsat verify`, and gives its exit code. */
export async function verify(path: string, flags: VerifyFlags): Promise<number> {
  const evidence = flags.proof ?? flags.model;
  if (evidence === undefined) {
    refuse('verify needs --proof FILE or --model FILE');
  }
  if (isStandardInput(path) && isStandardInput(evidence)) {
    refuse('only one of the two files can be standard input');
  }
  const check = flags.proof === undefined ? checkModel : checkProof;
  const { finding, seconds } = await Run.during(flags, async (run) => {
    const source = await load(path, flags, run);
    const finding = source ? await check(source, evidence, run) : { verdict: stopped(run.budget) };
    return { finding, seconds: run.seconds };
  });
  print(flags.json ? [asJson(finding, seconds), '\n'] : asLines(asText(finding, seconds, flags)));
  return EXIT_CODES[finding.verdict.status];
}

async function checkModel({ specification }: Source, path: string, run: Run): Promise<Finding> {
  const { budget } = run;
  const reading = streamFile(path, new SolutionReader(specification), budget);
  const claims = await blaming(path, reading);
  if (claims === undefined) {
    return { verdict: stopped(budget) };
  }
  const checking = run.finish(checkClaims(specification, claims, budget), () => 'checking');
  return { verdict: await blaming(path, checking) };
}

async function checkProof(source: Source, path: string, run: Run): Promise<Finding> {
  const { budget } = run;
  const proof = await run.finish(proofAbout(clausesOf(source), budget), () => 'reading');
  const reading = blaming(path, streamFile(path, new ProofReader(proof), budget));
  const ending = await run.waitFor(reading, () => `${proof.steps.length} clauses read`);
  if (ending === undefined) {
    return { verdict: stopped(budget) };
  }
  const checker = new DratChecker(proof, budget);
  const describe = (): string => `${checker.statistics.checkedLemmas} lemmas checked`;
  let verdict = await run.finish(checker.check(), describe);
  if (verdict.status === 'rejected' && ending.isCutShort) {
    verdict = rejected(`${verdict.reason}; the file is cut short, inside a step`);
  }
  return { verdict, statistics: checker.statistics };
}

/** The CNF that `solve --proof` refutes. */
function clausesOf({ specification, format }: Source): Problem {
  if (format === 'cnf') {
    return specification.problem;
  }
  new Lowering(specification).update();
  return toClauses(specification.problem);
}

/** A proof that has its formula, and no lemmas yet. */
function* proofAbout({ clauses }: Problem, budget: Budget): Work<Proof> {
  const proof = new Proof();
  for (let clause = 0; clause < clauses.count && !budget.stopped; clause++) {
    proof.add(clauses.entries.items, clauses.start(clause), clauses.end(clause));
    if (clause % CLAUSES_PER_SLICE === 0) {
      yield;
    }
  }
  proof.beginProof();
  return proof;
}

/** `stats` has the fields that it has for every command. */
function asJson({ verdict, statistics }: Finding, seconds: number): string {
  const stats = publicStats({ ...new Statistics(), ...statistics }, seconds);
  return JSON.stringify({ ...verdict, stats });
}

function asText(
  { verdict, statistics = {} }: Finding,
  seconds: number,
  flags: VerifyFlags,
): string[] {
  return [verdict.status, ...remarks(notesOn(verdict), { statistics, seconds }, flags)];
}

function notesOn(verdict: Verdict): string[] {
  switch (verdict.status) {
    case 'verified':
      return verdict.cost === undefined
        ? []
        : [`the cost is ${verdict.cost}; whether that is the best was not checked`];
    case 'rejected':
      return [verdict.reason];
    case 'unknown':
      return [STOP_NOTES[verdict.reason]];
  }
}
