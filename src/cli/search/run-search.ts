import type { EngineOptions } from '../../engine/options.js';
import { Statistics } from '../../engine/statistics.js';
import { extensionOf } from '../../formats/detect.js';
import type { FormatName, ReadOptions } from '../../formats/input.js';
import type { Source } from '../../queries/source.js';
import type { ProofFiles } from '../files/proof-files.js';
import { engineOptionsFrom, type ProofFlags, type QuestionFlags } from '../flags/common.js';
import { load } from '../input/load.js';
import type { Answer } from '../output/answer.js';
import { refuse } from '../terminal/diagnostics.js';
import { Run } from '../terminal/run.js';

const FORMATS_FOR_PEOPLE = new Map<string, FormatName>([
  ['fds', 'fds'],
  ['aag', 'aiger'],
  ['aig', 'aiger'],
]);

export type Finding = Pick<Answer, 'verdict' | 'statistics' | 'format'>;

export interface SearchSettings {
  readonly assume: QuestionFlags['assume'];
  readonly options: EngineOptions;
  readonly run: Run;
  readonly proof: ProofFiles | undefined;
}

export type Search = (source: Source, settings: SearchSettings) => Promise<Finding>;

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
  return Run.during(flags, async (run) => {
    const proof = await openProof(path, flags);
    try {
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
    }
  });
}

async function openProof(
  inputPath: string,
  { proof, proofFormat }: ProofFlags,
): Promise<ProofFiles | undefined> {
  if (proof === undefined) {
    return undefined;
  }
  const { ProofFiles } = await import('../files/proof-files.js');
  return new ProofFiles(proof, proofFormat, inputPath);
}

/** For a run that stopped before any engine began. */
export function stoppedEarly({ stopReason: reason }: Run, format: Answer['format']): Finding {
  return { verdict: { status: 'unknown', reason }, statistics: new Statistics(), format };
}

/** A guess, so that a run that stops while it reads still answers in the style that was expected. */
function formatByName(path: string): Answer['format'] {
  return FORMATS_FOR_PEOPLE.get(extensionOf(path));
}
