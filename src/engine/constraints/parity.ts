import type { IntVector } from '../../base/int-vector.js';
import { atomOf, negative, positive, type Atom, type Lit } from '../../base/literal.js';
import type { Constraints } from '../state/constraints.js';
import {
  CONFLICT,
  KEEP_WATCHING,
  Propagator,
  STOP_WATCHING,
  type Response,
} from '../state/propagator.js';
import { TRUE, UNASSIGNED } from '../state/trail.js';

/** An XOR of two or more distinct atoms. It watches the first two, and implies the last open one. */
export class Parity extends Propagator {
  constructor(
    constraints: Constraints,
    private readonly atoms: Int32Array,
    private readonly odd: boolean,
  ) {
    super(constraints);
    constraints.watchAtom(atoms[0], this.id, 0);
    constraints.watchAtom(atoms[1], this.id, 1);
  }

  override notify(_literal: Lit, watched: number): Response {
    const atoms = this.atoms;
    const values = this.trail.values;
    let odd = this.odd !== (values[positive(atoms[watched])] === TRUE);
    for (let index = 2; index < atoms.length; index++) {
      const atom = atoms[index];
      const value = values[positive(atom)];
      if (value === UNASSIGNED) {
        atoms[index] = atoms[watched];
        atoms[watched] = atom;
        this.constraints.watchAtom(atom, this.id, watched);
        return STOP_WATCHING;
      }
      odd = odd !== (value === TRUE);
    }
    const last: Atom = atoms[1 - watched];
    const consistent = this.trail.imply(odd ? positive(last) : negative(last), this.reason);
    return consistent ? KEEP_WATCHING : CONFLICT;
  }

  explain(literal: Lit, _before: number, clause: IntVector): void {
    for (let index = 0; index < this.atoms.length; index++) {
      const atom = this.atoms[index];
      if (atom !== atomOf(literal)) {
        clause.push(this.trail.falseLiteralOn(atom));
      }
    }
  }
}
