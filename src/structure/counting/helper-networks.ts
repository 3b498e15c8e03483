import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, positive, type Atom, type Lit } from '../../base/literal.js';
import type { ClauseView } from '../clause-view.js';
import type { Credit } from './credit.js';

/** A counter's helpers occur in clauses of at most this size. */
const HELPER_CLAUSE_SIZE = 3;
const MAX_HELPERS_PER_INPUT = 12;
const MAX_HELPERS = 2000;
const MIN_INPUTS = 5;

interface Network {
  /** The literals of wide clauses whose complements occur beside the helpers. */
  readonly inputs: Lit[];
  readonly helperCount: number;
}

/** The connected sets of atoms that occur in short clauses only, where they could be a counter. */
export class HelperNetworks {
  /** By literal: 1 if it occurs in a clause that is too long for a helper. */
  private readonly isWide: Uint8Array;
  private readonly isSeen: Uint8Array;
  private readonly wideLiterals = new IntVector();
  private readonly helpers = new IntVector();
  private readonly inputs = new Set<Lit>();

  constructor(
    private readonly view: ClauseView,
    private readonly credit: Credit,
  ) {
    const { long } = view;
    this.isWide = new Uint8Array(view.literalCount);
    this.isSeen = new Uint8Array(view.literalCount / 2);
    for (let clause = 0; clause < long.count; clause++) {
      const end = long.end(clause);
      if (end - long.start(clause) > HELPER_CLAUSE_SIZE) {
        for (let index = long.start(clause); index < end; index++) {
          this.markWide(long.entries.items[index]);
        }
      }
    }
  }

  *[Symbol.iterator](): Generator<Network> {
    const { binaries } = this.view;
    for (let index = 0; index < this.wideLiterals.length && !this.credit.isSpent; index++) {
      const complement = negate(this.wideLiterals.items[index]);
      for (let at = binaries.start(complement); at < binaries.end(complement); at++) {
        if (this.isNewHelper(atomOf(binaries.items[at])) && this.explore(binaries.items[at])) {
          yield { inputs: [...this.inputs], helperCount: this.helpers.length };
        }
      }
      this.credit.spend(binaries.size(complement) >> 3);
    }
  }

  private markWide(literal: Lit): void {
    if (this.isWide[literal] === 0) {
      this.isWide[literal] = 1;
      this.wideLiterals.push(literal);
    }
  }

  /** Says whether the literal's network has the proportions of a counter. */
  private explore(first: Lit): boolean {
    const { helpers, inputs } = this;
    helpers.clear();
    inputs.clear();
    this.meet(first);
    for (let index = 0; index < helpers.length; index++) {
      if (helpers.length > MAX_HELPERS || this.credit.isSpent) {
        return false;
      }
      this.meetNeighbors(positive(helpers.items[index]));
      this.meetNeighbors(negate(positive(helpers.items[index])));
    }
    return inputs.size >= MIN_INPUTS && helpers.length <= MAX_HELPERS_PER_INPUT * inputs.size;
  }

  private meetNeighbors(literal: Lit): void {
    const { binaries, long, occurrences } = this.view;
    for (let at = binaries.start(literal); at < binaries.end(literal); at++) {
      this.meet(binaries.items[at]);
    }
    for (let at = occurrences.start(literal); at < occurrences.end(literal); at++) {
      const clause = occurrences.items[at];
      for (let index = long.start(clause); index < long.end(clause); index++) {
        this.meet(long.entries.items[index]);
      }
    }
    this.credit.spend(1 + binaries.size(literal) + occurrences.size(literal));
  }

  private meet(literal: Lit): void {
    if (this.isWide[negate(literal)] === 1) {
      this.inputs.add(negate(literal));
    } else if (this.isNewHelper(atomOf(literal))) {
      this.isSeen[atomOf(literal)] = 1;
      this.helpers.push(atomOf(literal));
    }
  }

  private isNewHelper(atom: Atom): boolean {
    const literal = positive(atom);
    return this.isSeen[atom] + this.isWide[literal] + this.isWide[negate(literal)] === 0;
  }
}
