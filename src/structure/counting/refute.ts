import type { Work } from '../../base/work.js';
import type { Analysis } from '../findings.js';
import { recoverCounters } from './counters.js';
import { hasCrowdedClauses } from './crowding.js';
import { Flow } from './flow.js';
import { recoverLadders } from './ladders.js';
import { addNativePremises } from './native.js';
import { pairOccurrences } from './pairing.js';
import { Premises } from './premises.js';
import { describeShortage } from './reason.js';

/**
 * Looks for constraints that together need more true literals than they can have, and leaves a
 * certificate in the findings. It draws on the clauses, the native constraints and the recovered
 * groups, each of which must follow from the problem by unit propagation.
 */
export function* refuteByCounting(analysis: Analysis): Work<void> {
  const { problem, options, view, findings, effort } = analysis;
  const { atMostOnes } = findings;
  if (!options.counting || findings.certificate !== undefined) {
    return;
  }
  const premises = new Premises(view);
  findings.cardinalities.forEach((cardinality) => premises.add(cardinality));
  addNativePremises(problem, premises);
  if (premises.count === 0 && !hasCrowdedClauses(view, atMostOnes)) {
    return;
  }
  atMostOnes.forEach((group) => premises.addAtMostOne(group));
  yield;
  premises.addOpposedClauses(atMostOnes);
  yield;
  const flow = new Flow(premises, pairOccurrences(premises).view());
  const shortage = yield* flow.findShortage(effort);
  if (shortage !== undefined) {
    findings.certificate = {
      kind: 'counting',
      reason: describeShortage(premises, flow, shortage),
      premises: Array.from(shortage, (premise) => premises.certify(premise)),
    };
  }
}

/**
 * Recovers the groups that are written with helpers, and counts again. Probing also finds groups
 * that merely follow from others and could mislead the pairing, so the first count goes without.
 */
export function* refuteThroughHelpers(analysis: Analysis): Work<void> {
  const { atMostOnes, cardinalities } = analysis.findings;
  const known = atMostOnes.length + cardinalities.length;
  yield* recoverLadders(analysis);
  yield* recoverCounters(analysis);
  if (atMostOnes.length + cardinalities.length > known) {
    yield* refuteByCounting(analysis);
  }
}
