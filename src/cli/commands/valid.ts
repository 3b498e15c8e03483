import { negated } from '../../queries/validity.js';
import type { QuestionFlags } from '../flags/common.js';
import type { Wording } from '../output/answer.js';
import { findCounterexample } from '../search/find-counterexample.js';

const WORDING: Wording = {
  sat: { status: 'invalid', headline: 'invalid; a counterexample:' },
  unsat: { status: 'valid', headline: 'valid' },
  core: 'assumptions that suffice',
};

/** Runs `fdsat valid`, which looks for a model of the negation, and gives its exit code. */
export function valid(path: string, flags: QuestionFlags): Promise<number> {
  return findCounterexample(path, flags, WORDING, ({ specification }) => negated(specification));
}
