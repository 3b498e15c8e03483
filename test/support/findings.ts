import { expect } from 'vitest';
import { findViolation } from '../../src/check/model.js';
import { resolveOptions } from '../../src/engine/options.js';
import type { Problem } from '../../src/problem/problem.js';
import { Session } from '../../src/queries/solve/session.js';
import { bruteForceModels } from './brute-force.js';
import { flawIn } from './certificates.js';
import { findingsOf } from './circuits.js';
import { solve } from './engine.js';

/** Holds the findings, and the answers with and without them, against brute force. */
export function expectSoundFindings(problem: Problem) {
  const models = bruteForceModels(problem);
  const findings = findingsOf(problem);
  expect(models.filter((model) => findViolation(findings.lemmas, model))).toEqual([]);
  if (findings.certificate !== undefined) {
    expect(models).toEqual([]);
    expect(flawIn(problem, findings.certificate)).toBeUndefined();
  }
  for (const structure of [true, false]) {
    const session = new Session(problem, resolveOptions({ structure, warmUp: 0 }));
    expect(solve(session).status).toBe(models.length > 0 ? 'sat' : 'unsat');
  }
  return findings;
}
