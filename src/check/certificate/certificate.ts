import type { Work } from '../../base/work.js';
import type { Certificate } from '../../problem/certificate.js';
import type { Problem } from '../../problem/problem.js';
import { findCountingFlaw } from './counting.js';
import { findParityFlaw } from './parity.js';
import { Propagator } from './propagator.js';

/** Says what is wrong with the certificate, or nothing if it shows that there is no model. */
export function* findFlaw(problem: Problem, certificate: Certificate): Work<string | undefined> {
  const propagator = new Propagator(problem);
  yield;
  switch (certificate.kind) {
    case 'parity':
      return yield* findParityFlaw(problem, propagator, certificate);
    case 'counting':
      return yield* findCountingFlaw(problem, propagator, certificate.premises);
  }
}
