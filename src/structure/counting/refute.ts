import type { Work } from '../../base/work.js';
import type { Analysis } from '../findings.js';
import { Flow } from './flow.js';
import { recoverLadders } from './ladders.js';
import { addNativePremises } from './native.js';
import { pairOccurrences } from './pairing.js';
import { Premises } from './premises.js';
import { describeShortage } from './reason.js';

/**
 * Looks for constraints that together need more true literals than they can have, and leaves a
 * certificate in the findings. It draws on the clauses, the native constraints, the recovered
 * at-most-k groups, and the given at-most-one groups, each of which must follow by unit propagation.
 */
export function* refuteByCounting(
  { problem, options, view, findings, effort }: Analysis,
  atMostOnes: Int32Array[] = findings.atMostOnes,
): Work<void> {
  if (!options.counting || findings.certificate !== undefined) {
    return;
  }
  const premises = new Premises(view);
  atMostOnes.forEach((group) => premises.addAtMostOne(group));
  findings.cardinalities.forEach((cardinality) => premises.add(cardinality));
  addNativePremises(problem, premises);
  if (premises.count === 0) {
    return;
  }
  yield;
  premises.addOpposedClauses(atMostOnes);
  yield;
  const flow = new Flow(premises, pairOccurrences(premises).view());
  const shortage = yield* flow.findShortage(effort);
  if (shortage !== undefined) {
    findings.certificate = {
      kind: 'counting',
      reason: describeShortage(premises, flow, shortage),
      derived: [],
      premises: Array.from(shortage, (premise) => premises.certify(premise)),
    };
  }
}

/** Probing also finds groups that merely follow from others, so they get a count of their own. */
export function* refuteWithLadders(analysis: Analysis): Work<void> {
  const { atMostOnes } = analysis.findings;
  const known = atMostOnes.length;
  yield* recoverLadders(analysis);
  if (atMostOnes.length > known) {
    yield* refuteByCounting(analysis);
  }
}
