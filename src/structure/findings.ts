import type { Effort } from '../base/effort.js';
import type { Equation } from '../base/equations.js';
import type { Cardinality, Certificate } from '../problem/certificate.js';
import { Problem } from '../problem/problem.js';
import type { Assignment } from '../problem/variables.js';
import type { ClauseView } from './clause-view.js';

/** The part of the option table that the passes read. */
export interface StructureOptions {
  readonly seed: number;
  readonly counting: boolean;
  readonly bdd: 'off' | 'preprocess' | 'solve';
  readonly stateMachines: boolean;
  readonly congruence: boolean;
  readonly gauss: boolean;
  readonly domains: boolean;
  readonly symmetry: boolean;
}

/** A problem with variables of its own, which has a model exactly if the original has one. */
export interface Reduction {
  readonly problem: Problem;
  /** A model of the original, from one of the reduction. */
  lift(assignment: Assignment): Assignment;
}

/** What the passes have found. */
export class Findings {
  certificate: Certificate | undefined = undefined;
  /** Whoever builds it carries over the lemmas that it should have. */
  reduction: Reduction | undefined = undefined;
  /** Constraints that the problem implies, over its variables. */
  readonly lemmas: Problem;
  /** Whether the lemmas have the empty clause. */
  isRefutedByLemma = false;
  /** The XORs that the clauses spell out. */
  xors: readonly Equation[] = [];
  /** Lists of three or more open literals, of which at most one holds. They may overlap. */
  readonly atMostOnes: Int32Array[] = [];
  /** The recovered at-most-k groups, for k above 1. */
  readonly cardinalities: Cardinality[] = [];
  /** What `fdsat inspect` shows. */
  readonly counts = {
    andGates: 0,
    iteGates: 0,
    majorityGates: 0,
    xors: 0,
    units: 0,
    equivalences: 0,
    atMostOneGroups: 0,
    atMostKGroups: 0,
    domains: 0,
    disequalities: 0,
    allDifferentGroups: 0,
    interchangeableValues: 0,
  };

  constructor(problem: Problem) {
    this.lemmas = new Problem(problem.variables);
  }

  get isRefuted(): boolean {
    return this.certificate !== undefined || this.isRefutedByLemma;
  }
}

/** What each pass is given. */
export interface Analysis {
  readonly problem: Problem;
  readonly options: StructureOptions;
  readonly view: ClauseView;
  readonly findings: Findings;
  /** The pass's own allowance, in proportion to the problem's size. */
  readonly effort: Effort;
}
