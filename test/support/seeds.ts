import fc from 'fast-check';

/** Runs a check on the same spread of seeds each time, and reports the one that fails. */
export function forSeeds(check: (seed: number) => void, numRuns = 400) {
  fc.assert(fc.property(fc.noBias(fc.noShrink(fc.nat())), check), { seed: 1, numRuns });
}
