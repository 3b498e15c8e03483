import { equationOf, literalsOf, type Equation } from '../../base/equations.js';
import { negate, positive, type Atom } from '../../base/literal.js';
import type { ParityCertificate } from '../../problem/certificate.js';
import type { Analysis } from '../findings.js';
import { OPEN, TRUE } from '../root-values.js';

/** All of a problem's XORs: the given ones, then those of its gates, then what its clauses imply. */
export class System {
  readonly equations: Equation[];
  /** Those that are not stated by clauses. */
  readonly natives: Equation[];
  private readonly givenCount: number;
  private readonly gates: number[] = [];

  constructor({ problem, view, findings }: Analysis) {
    const { xors, gates } = problem;
    const natives = Array.from(xors, equationOf);
    this.givenCount = xors.count;
    for (let gate = 0; gate < gates.count; gate++) {
      if (gates.kind(gate) === 'xor') {
        this.gates.push(gate);
        const literals = Int32Array.from([negate(gates.output(gate)), ...gates.inputs.view(gate)]);
        natives.push(equationOf(literals));
      }
    }
    this.natives = natives;
    this.equations = natives.concat(findings.xors, factsAbout(natives, view.values));
  }

  /** Takes the indices of equations that add up to 0 = 1. */
  certify(indices: readonly number[]): ParityCertificate {
    const { givenCount, gates, equations } = this;
    const nativeCount = this.natives.length;
    return {
      kind: 'parity',
      reason:
        indices.length === 1 ? 'an XOR reads 0 = 1' : `${indices.length} XORs add up to 0 = 1`,
      xors: indices.filter((index) => index < givenCount),
      gates: indices
        .filter((index) => index >= givenCount && index < nativeCount)
        .map((index) => gates[index - givenCount]),
      implied: indices
        .filter((index) => index >= nativeCount)
        .map((index) => literalsOf(equations[index])),
    };
  }
}

/** The values of the equations' atoms are equations of their own, so that certificates list them. */
function factsAbout(equations: readonly Equation[], values: Int8Array): Equation[] {
  const decided = new Set<Atom>();
  for (const { atoms } of equations) {
    for (const atom of atoms) {
      if (values[positive(atom)] !== OPEN) {
        decided.add(atom);
      }
    }
  }
  return Array.from(decided, (atom) => ({
    atoms: Int32Array.of(atom),
    sum: Number(values[positive(atom)] === TRUE),
  }));
}
