import { resized } from '../../base/arrays.js';
import type { Float } from '../../base/float.js';
import type { Growable } from '../../base/growable.js';
import { IntLists } from '../../base/int-lists.js';
import type { IntVector } from '../../base/int-vector.js';
import { atomOf, negative, NO_ATOM, positive, type Atom, type Lit } from '../../base/literal.js';
import { NO_DOMAIN } from '../state/domains.js';
import type { State } from '../state/state.js';
import { TRUE, UNASSIGNED } from '../state/trail.js';
import type { Order } from './order.js';

const WEIGHT_DECAY = 0.999;
const TIE_NOISE = 1e-3;
const RESCALE_ABOVE = 1e100;
/** Every decision looks at all open values. One descent may look at this many in all. */
const MAX_LOOKS = 30_000_000;

/**
 * Branches on variables rather than atoms: the one with the most conflicts for the values that it
 * has left (after Boussemart and others 2004), and then its value with the most conflicts.
 */
export class VariableOrder implements Order, Growable {
  /** For each variable that the root leaves open, its open literals `v=x`. */
  private readonly open = new IntLists();
  /** The size of the root when `open` was listed; -1 if it must be listed again. */
  private listedAt = -1;
  /** By entry of `open`, the literal that was last seen true. Checking it saves counting. */
  private lastValues = new Int32Array(0);
  /** By the first atom of each variable. */
  private variableWeights = new Float64Array(0);
  private bumpedAt = new Float64Array(0);
  private atomWeights = new Float64Array(0);
  private increment: Float = 1;

  constructor(private readonly state: State) {
    state.register(this);
  }

  grow(atomCapacity: number): void {
    this.variableWeights = resized(this.variableWeights, atomCapacity);
    this.bumpedAt = resized(this.bumpedAt, atomCapacity);
    this.atomWeights = resized(this.atomWeights, atomCapacity);
  }

  /** Whether the problem is mostly finite domains, and small enough. */
  suits(): boolean {
    const { domains, atomCount, trail, removals } = this.state;
    const openAtoms = atomCount - trail.endOfLevel(0) - removals.count;
    const valueCount = domains.values.entries.length;
    const variableCount = domains.count + atomCount - valueCount;
    return variableCount * openAtoms <= MAX_LOOKS && 2 * valueCount > atomCount;
  }

  add(atom: Atom): void {
    // Always taking the lowest of equal values would crowd them, as on a board of queens.
    this.atomWeights[atom] = this.increment * TIE_NOISE * this.state.random.fraction();
    this.releaseAll();
  }

  bump(atoms: IntVector): void {
    const { increment, variableWeights, atomWeights, bumpedAt } = this;
    const conflict = this.state.statistics.conflicts;
    for (let index = 0; index < atoms.length; index++) {
      const variable = this.firstAtomBeside(atoms.items[index]);
      atomWeights[atoms.items[index]] += increment;
      if (bumpedAt[variable] !== conflict) {
        bumpedAt[variable] = conflict;
        variableWeights[variable] += increment;
      }
    }
    this.increment = increment / WEIGHT_DECAY;
    if (this.increment > RESCALE_ABOVE) {
      for (let atom = 0; atom < atomWeights.length; atom++) {
        atomWeights[atom] /= this.increment;
        variableWeights[atom] /= this.increment;
      }
      this.increment = 1;
    }
  }

  release(): void {}

  releaseAll(): void {
    this.listedAt = -1;
  }

  best(): Atom {
    const { open, state } = this;
    if (this.listedAt !== state.trail.endOfLevel(0)) {
      this.listOpenVariables();
    }
    const values = state.trail.values;
    let best = -1;
    let bestScore: Float = -1;
    for (let variable = 0; variable < open.count; variable++) {
      const left = values[this.lastValues[variable]] === TRUE ? 0 : this.countLeft(variable);
      if (left > 0) {
        const atom = atomOf(this.lastValues[variable]);
        const score =
          (this.variableWeights[this.firstAtomBeside(atom)] + this.increment) / (left * left);
        if (score > bestScore) {
          bestScore = score;
          best = variable;
        }
      }
    }
    state.statistics.ticks += open.entries.length >> 4;
    return best < 0 ? NO_ATOM : this.heaviestOpenAtom(best);
  }

  /** Scores change with every decision, so none is worth keeping over a restart. */
  rank(): Float {
    return 0;
  }

  private firstAtomBeside(atom: Atom): Atom {
    const domains = this.state.domains;
    const domain = domains.domainOf(positive(atom));
    return domain === NO_DOMAIN
      ? atom
      : atomOf(domains.values.entries.items[domains.values.start(domain)]);
  }

  private countLeft(variable: number): number {
    const literals = this.open.entries.items;
    const values = this.state.trail.values;
    const end = this.open.end(variable);
    let left = 0;
    for (let index = this.open.start(variable); index < end; index++) {
      const value = values[literals[index]];
      left += Number(value === UNASSIGNED);
      if (value === TRUE) {
        this.lastValues[variable] = literals[index];
      }
    }
    return left;
  }

  private heaviestOpenAtom(variable: number): Atom {
    const literals = this.open.entries.items;
    let heaviest = NO_ATOM;
    for (let index = this.open.start(variable); index < this.open.end(variable); index++) {
      const atom = atomOf(literals[index]);
      const isOpen = this.state.trail.values[literals[index]] === UNASSIGNED;
      if (isOpen && (heaviest === NO_ATOM || this.atomWeights[atom] > this.atomWeights[heaviest])) {
        heaviest = atom;
      }
    }
    return heaviest;
  }

  private listOpenVariables(): void {
    const { open, state } = this;
    const { domains, trail } = state;
    this.listedAt = trail.endOfLevel(0);
    open.clear();
    for (let domain = 0; domain < domains.count; domain++) {
      const start = open.entries.length;
      for (let index = domains.values.start(domain); index < domains.values.end(domain); index++) {
        this.listUnlessFalse(domains.values.entries.items[index]);
      }
      this.closeVariable(start);
    }
    for (let atom = 0; atom < state.atomCount; atom++) {
      if (domains.domainOf(positive(atom)) === NO_DOMAIN) {
        const start = open.entries.length;
        this.listUnlessFalse(negative(atom));
        this.listUnlessFalse(positive(atom));
        this.closeVariable(start);
      }
    }
    if (this.lastValues.length < open.count) {
      this.lastValues = new Int32Array(open.count);
    }
    for (let variable = 0; variable < open.count; variable++) {
      this.lastValues[variable] = open.entries.items[open.start(variable)];
    }
  }

  private listUnlessFalse(literal: Lit): void {
    if (!this.state.trail.isFalseBefore(literal, this.listedAt)) {
      this.open.entries.push(literal);
    }
  }

  /** Drops the literals since `start` if they leave no choice. */
  private closeVariable(start: number): void {
    const open = this.open;
    if (open.entries.length > start + 1) {
      open.close();
    } else {
      open.entries.length = start;
    }
  }
}
