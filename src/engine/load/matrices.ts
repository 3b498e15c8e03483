import { splitIntoComponents, type Component, type Equation } from '../../base/equations.js';
import { positive, type Atom } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { Echelon } from '../constraints/echelon.js';
import { Gauss } from '../constraints/gauss.js';
import type { State } from '../state/state.js';
import { FALSE, TRUE } from '../state/trail.js';
import type { ClauseInput } from './clause-input.js';

const MIN_ROWS = 2;
/** Setting up takes rows × rows × columns bit operations at worst, without a pause. */
const MAX_SET_UP = 2 ** 31;
/** Matrices are rebuilt once the XORs have grown by this share, so that additions stay cheap. */
const MIN_GROWTH = 1 / 32;

/** Gathers the engine's XORs, and gives each connected set of a suitable size a Gauss propagator. */
export class Matrices {
  private readonly equations: Equation[] = [];
  private builtCount = 0;
  private propagators: Gauss[] = [];

  constructor(private readonly state: State) {}

  /** The equation must follow from what the engine has besides. */
  add(equation: Equation): void {
    if (this.state.options.gauss) {
      this.equations.push(equation);
    }
  }

  /** The trail must be at the root. Sets of XORs that have not grown stay as they are. */
  *update(clauses: ClauseInput): Work<void> {
    const { state, equations, builtCount } = this;
    if (equations.length <= builtCount * (1 + MIN_GROWTH) || state.refuted) {
      return;
    }
    this.builtCount = equations.length;
    const open = equations.map((equation) => withoutFacts(equation, state.trail.values));
    const grown = splitIntoComponents(open, state.atomCount).filter(
      (component) => component.origins.at(-1)! >= builtCount && isSuitable(component),
    );
    this.discardOver(new Set(grown.flatMap(({ atoms }) => atoms)));
    for (const component of grown) {
      this.build(component, clauses);
      yield;
    }
  }

  private discardOver(atoms: Set<Atom>): void {
    this.propagators = this.propagators.filter((propagator) => {
      const overlaps = propagator.atoms.some((atom) => atoms.has(atom));
      if (overlaps) {
        propagator.discard();
      }
      return !overlaps;
    });
  }

  private build({ atoms, rows }: Component, clauses: ClauseInput): void {
    const state = this.state;
    const matrix = new Echelon(rows, atoms.length);
    if (matrix.isContradictory) {
      state.refute();
      return;
    }
    // Facts that restored clauses bring are not yet propagated, so the propagator will hear of them.
    clauses.restore(atoms.map(positive));
    this.propagators.push(new Gauss(state, Int32Array.from(atoms), matrix));
  }
}

function isSuitable({ atoms, rows }: Component): boolean {
  return rows.length >= MIN_ROWS && rows.length ** 2 * atoms.length <= MAX_SET_UP;
}

/** The equation over those of its atoms that have no value yet. */
export function withoutFacts(equation: Equation, values: Int8Array): Equation {
  let sum = equation.sum;
  const atoms = equation.atoms.filter((atom) => {
    const value = values[positive(atom)];
    sum ^= Number(value === TRUE);
    return value !== TRUE && value !== FALSE;
  });
  return { atoms, sum };
}
