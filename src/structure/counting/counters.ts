import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Analysis } from '../findings.js';
import { Credit } from './credit.js';
import { HelperNetworks } from './helper-networks.js';
import { Prober } from './prober.js';

const MAX_LIMIT = 4;
const BASE_CREDIT = 20_000;
const CREDIT_PER_PROBED_HELPER = 20;

/**
 * Recovers at-most-k groups that are written as a sequential counter or a totalizer. Helpers that
 * hang together give a group's members, and propagating each choice of k of them confirms it.
 */
export function* recoverCounters({ view, findings, effort }: Analysis): Work<void> {
  const credit = new Credit(effort, BASE_CREDIT);
  yield* view.prepareOccurrences();
  const networks = new HelperNetworks(view, credit);
  let prober: Prober | undefined;
  for (const { inputs, helperCount } of networks) {
    prober ??= new Prober(view, credit);
    const limit = prober.countUntilFull(inputs, MAX_LIMIT);
    if (limit < 2 || limit > inputs.length - 2) {
      continue;
    }
    let holds = true;
    for (const choiceHolds of probeChoices(prober, credit, inputs, limit, 0)) {
      holds = choiceHolds && !credit.isSpent;
      if (!holds) {
        break;
      }
      credit.earn(CREDIT_PER_PROBED_HELPER * helperCount);
      if (effort.takePause()) {
        yield;
      }
    }
    prober.backtrack(0);
    if (holds && !credit.isSpent) {
      const literals = Int32Array.from(inputs, negate);
      findings.cardinalities.push({ literals, bound: inputs.length - limit });
      findings.counts.atMostKGroups++;
    }
  }
}

/**
 * For each choice of so many inputs that ends in no conflict, whether it falsifies all the later
 * ones. It leaves off once the credit is spent.
 */
function* probeChoices(
  prober: Prober,
  credit: Credit,
  inputs: Lit[],
  count: number,
  first: number,
): Generator<boolean> {
  if (count === 0) {
    yield prober.areFalse(inputs, first);
    return;
  }
  const size = prober.trailSize;
  for (let next = first; next + count < inputs.length && !credit.isSpent; next++) {
    if (prober.assume(inputs[next])) {
      yield* probeChoices(prober, credit, inputs, count - 1, next + 1);
    }
    prober.backtrack(size);
  }
}
