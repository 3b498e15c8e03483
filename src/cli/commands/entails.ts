import { not } from '../../problem/formulas.js';
import type { QuestionFlags } from '../flags/common.js';
import { readClaim } from '../input/claim.js';
import type { Wording } from '../output/answer.js';
import { findCounterexample } from '../search/find-counterexample.js';
import { withoutObjective } from '../search/inquiry.js';

const WORDING: Wording = {
  sat: { status: 'not-entailed', headline: 'not entailed; a counterexample:' },
  unsat: { status: 'entailed', headline: 'entailed' },
  core: 'assumptions that suffice',
};

/** Runs `fdsat entails`, which looks for a model that fails the formula, and gives its exit code. */
export function entails(path: string, text: string, flags: QuestionFlags): Promise<number> {
  return findCounterexample(path, flags, WORDING, (source) => {
    source.specification.statements.push({ formula: not(readClaim(text, source)) });
    return withoutObjective(source);
  });
}
