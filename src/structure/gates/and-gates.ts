import type { Effort } from '../../base/effort.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { ClauseView } from '../clause-view.js';
import { forEachIndex } from '../for-each-index.js';
import { AND, type Circuit } from './circuit.js';

/** Each literal of an exactly-one group is an output, which makes quadratically many wires. */
const MAX_OUTPUTS_PER_CLAUSE = 3;

/** A clause's literal that excludes all the others is the AND of their complements. */
export function findAndGates(view: ClauseView, circuit: Circuit, effort: Effort): Work<void> {
  const { long } = view;
  const literals = long.entries.items;
  return forEachIndex(long.count, effort, (clause) => {
    const outputs = findOutputs(view, clause, effort);
    if (outputs.length > MAX_OUTPUTS_PER_CLAUSE) {
      return;
    }
    for (const output of outputs) {
      const inputs: Lit[] = [];
      for (let place = long.start(clause); place < long.end(clause); place++) {
        if (literals[place] !== output) {
          inputs.push(negate(literals[place]));
        }
      }
      circuit.add(AND, output, inputs);
    }
  });
}

/** It stops once there are too many. */
function findOutputs({ long, binaries }: ClauseView, clause: number, effort: Effort): Lit[] {
  const literals = long.entries.items;
  const start = long.start(clause);
  const end = long.end(clause);
  const outputs: Lit[] = [];
  let ticks = end - start;
  for (let place = start; place < end && outputs.length <= MAX_OUTPUTS_PER_CLAUSE; place++) {
    const falsified = negate(literals[place]);
    if (binaries.size(falsified) < end - start - 1) {
      continue;
    }
    let other = start;
    while (other < end && (other === place || binaries.has(falsified, negate(literals[other])))) {
      other++;
    }
    ticks += other - start;
    if (other === end) {
      outputs.push(literals[place]);
    }
  }
  effort.spend(ticks);
  return outputs;
}
