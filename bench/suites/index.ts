import type { Suite } from '../harness/bench.js';
import { clusterSuite } from './cluster.js';
import { cnfSuite } from './cnf.js';
import { copiesSuite } from './copies.js';
import { finiteDomainSuite } from './finite-domain.js';
import { modelsSuite } from './models.js';
import { optionsSuite } from './options.js';
import { questionsSuite } from './questions/index.js';
import { scaleSuite } from './scale.js';
import { structureSuite } from './structure.js';
import { threadsSuite } from './threads.js';
import { traceSuite } from './trace.js';
import { verifySuite } from './verify.js';

/** Every suite by its name on the command line, in the order in which they run by default. */
export const SUITES = new Map<string, Suite>([
  ['cnf', cnfSuite],
  ['fd', finiteDomainSuite],
  ['options', optionsSuite],
  ['copies', copiesSuite],
  ['structure', structureSuite],
  ['models', modelsSuite],
  ['questions', questionsSuite],
  ['trace', traceSuite],
  ['threads', threadsSuite],
  ['cluster', clusterSuite],
  ['verify', verifySuite],
  ['scale', scaleSuite],
]);
