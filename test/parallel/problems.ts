import { IntVector } from '../../src/base/int-vector.js';
import { Random } from '../../src/base/random.js';
import { RECORD_HEADER, type Channel } from '../../src/engine/share/channel.js';
import { circuitProblem, tightProblem } from '../support/engine.js';
import { addRandomConstraint, CONSTRAINT_KINDS } from '../support/mixed-problems.js';
import { buildProblem } from '../support/problems.js';

/** Takes some dozens of conflicts, and has atoms to eliminate, domains or native constraints. */
export function knottyProblem(seed: number) {
  const random = new Random(seed);
  const { sizes, clauses } =
    random.below(3) > 0 ? circuitProblem(seed, 50) : tightProblem(seed, 30, 3);
  // With some clauses left out, enough of them have a model.
  const problem = buildProblem({ sizes, clauses: clauses.filter(() => random.below(12) > 0) });
  for (let count = random.below(4); count > 0; count--) {
    addRandomConstraint(problem, random, CONSTRAINT_KINDS[random.below(CONSTRAINT_KINDS.length)]);
  }
  return problem;
}

export function recordsOf(channel: Channel) {
  const words = new IntVector();
  channel.receive(words);
  const records = [];
  for (let at = 0; at < words.length; at += RECORD_HEADER + words.items[at]) {
    const start = at + RECORD_HEADER;
    const literals = [...words.items.subarray(start, start + words.items[at])];
    records.push({ glue: words.items[at + 1], literals });
  }
  return records;
}
