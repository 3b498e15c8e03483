import { negate, type Lit } from '../base/literal.js';
import type { Analysis } from './findings.js';
import { TRUE } from './root-values.js';

/** Notes an implied literal, unless unit propagation finds it too. */
export function noteUnit({ view, findings }: Analysis, literal: Lit): void {
  if (view.values[literal] !== TRUE) {
    findings.lemmas.clauses.add([literal]);
    findings.counts.units++;
  }
}

/** Notes an implied equivalence, unless two clauses state it. */
export function noteEquivalence({ view, findings }: Analysis, first: Lit, second: Lit): void {
  if (!view.hasBinary(first, negate(second)) || !view.hasBinary(negate(first), second)) {
    findings.lemmas.clauses.add([first, negate(second)]);
    findings.lemmas.clauses.add([negate(first), second]);
    findings.counts.equivalences++;
  }
}
