import { Budget } from '../../src/base/budget.js';
import { finish } from '../../src/base/work.js';
import { findFlaw } from '../../src/check/certificate/certificate.js';

export function flawIn(problem, certificate) {
  return finish(findFlaw(problem, certificate), new Budget());
}
