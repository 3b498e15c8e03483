import { atomOf, isNegative, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import { Problem } from '../../problem/problem.js';
import type { Assignment } from '../../problem/variables.js';
import type { Reduction } from '../findings.js';
import type { RecoveredDomain } from './recover.js';

/** A problem of clauses and sums, said again with a native variable for each recovered domain. */
export class Translation implements Reduction {
  readonly problem = new Problem();
  /** By original literal, the one that stands for it here, and the other way around. */
  private readonly images: Int32Array;
  private readonly origins: Int32Array;

  constructor(
    private readonly original: Problem,
    domains: readonly RecoveredDomain[],
  ) {
    this.images = new Int32Array(2 * original.variables.atomCount).fill(NO_LITERAL);
    this.origins = new Int32Array(this.images.length);
    domains.forEach(({ literals }) => this.addVariable(literals));
    const { variables } = original;
    for (let variable = 0; variable < variables.count; variable++) {
      if (this.images[variables.equals(variable, 0)] === NO_LITERAL) {
        this.addVariable(variables.literalsOf(variable));
      }
    }
    this.copyClauses(new Set(domains.map(({ clause }) => clause)));
    const image = (literal: Lit): Lit => this.imageOf(literal);
    for (const { literals, unless, ...rest } of original.atLeasts) {
      const escape = unless === undefined ? undefined : image(unless);
      this.problem.atLeasts.push({ ...rest, literals: literals.map(image), unless: escape });
    }
    original.branchPrefix.view().forEach((first) => this.problem.branchPrefix.push(image(first)));
  }

  imageOf(literal: Lit): Lit {
    return this.images[literal];
  }

  originOf(literal: Lit): Lit {
    return this.origins[literal];
  }

  lift(assignment: Assignment): Assignment {
    const { variables } = this.original;
    const lifted = new Int32Array(variables.count);
    this.images.forEach((image, literal) => {
      if (!isNegative(literal) && this.problem.variables.holds(image, assignment)) {
        lifted[variables.variableOf(atomOf(literal))] = variables.valueOf(atomOf(literal));
      }
    });
    return lifted;
  }

  private addVariable(literals: readonly Lit[]): void {
    const { variables } = this.problem;
    const variable = variables.add(literals.length);
    literals.forEach((literal, value) => {
      const image = variables.equals(variable, value);
      this.images[literal] = image;
      this.images[negate(literal)] = negate(image);
      this.origins[image] = literal;
      this.origins[negate(image)] = negate(literal);
    });
  }

  private copyClauses(replaced: ReadonlySet<number>): void {
    const source = this.original.clauses;
    const target = this.problem.clauses;
    for (let clause = 0; clause < source.count; clause++) {
      const size = source.end(clause) - source.start(clause);
      // Most clauses are binary, and need no look-up.
      if (size > 2 && replaced.has(clause)) {
        continue;
      }
      for (let index = source.start(clause); index < source.end(clause); index++) {
        target.entries.push(this.images[source.entries.items[index]]);
      }
      target.close();
    }
  }
}
