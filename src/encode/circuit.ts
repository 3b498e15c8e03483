import { negate, type Lit } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';
import { paritySigns, signed } from './subsets.js';

/** Constants that stand in for literals while clauses are built. Each is the other's negation. */
export const TRUE: Lit = -2;
export const FALSE: Lit = -1;

/** The most literals in one piece of a long XOR, which then takes eight clauses. */
const XOR_PIECE = 4;

/**
 * Writes clauses into a problem, and folds constants away. Each helper that it gives is defined in
 * both directions, so the number of models stays the same.
 */
export class Circuit {
  /** Whether the clause that is being written has `TRUE` in it. */
  private isSatisfied = false;

  constructor(readonly problem: Problem) {}

  helper(): Lit {
    return this.problem.variables.addHelper();
  }

  clause(literals: readonly Lit[]): void {
    for (const literal of literals) {
      this.extendClause(literal);
    }
    this.endClause();
  }

  defineAnd(output: Lit, inputs: readonly Lit[]): void {
    for (const input of inputs) {
      this.extendClause(negate(output));
      this.extendClause(input);
      this.endClause();
    }
    this.extendClause(output);
    for (const input of inputs) {
      this.extendClause(negate(input));
    }
    this.endClause();
  }

  defineIte(output: Lit, [condition, then, otherwise]: readonly Lit[]): void {
    this.clause([negate(condition), negate(then), output]);
    this.clause([negate(condition), then, negate(output)]);
    this.clause([condition, negate(otherwise), output]);
    this.clause([condition, otherwise, negate(output)]);
  }

  /** An odd number of the literals hold. */
  requireOdd(literals: readonly Lit[]): void {
    if (literals.length <= XOR_PIECE) {
      return this.writeParity(literals);
    }
    const queue = [...literals];
    let start = 0;
    for (; queue.length - start > XOR_PIECE; start += XOR_PIECE - 1) {
      queue.push(this.xor(queue.slice(start, start + XOR_PIECE - 1)));
    }
    this.writeParity(queue.slice(start));
  }

  and(inputs: readonly Lit[]): Lit {
    const open = inputs.filter((input) => input !== TRUE);
    if (open.length <= 1 || open.includes(FALSE)) {
      return open.includes(FALSE) ? FALSE : (open[0] ?? TRUE);
    }
    const output = this.helper();
    this.defineAnd(output, open);
    return output;
  }

  or(inputs: readonly Lit[]): Lit {
    return negate(this.and(inputs.map(negate)));
  }

  xor(inputs: readonly Lit[]): Lit {
    const output = this.helper();
    this.requireOdd([negate(output), ...inputs]);
    return output;
  }

  /** At least two of the three hold. */
  majority(inputs: readonly Lit[]): Lit {
    const output = this.helper();
    inputs.forEach((input, index) => {
      const next = inputs[(index + 1) % inputs.length];
      this.clause([negate(input), negate(next), output]);
      this.clause([input, next, negate(output)]);
    });
    return output;
  }

  /** `ite(condition, easy, hard)`, where `hard` implies `easy`. */
  monotoneIte(condition: Lit, easy: Lit, hard: Lit): Lit {
    if (easy === hard) {
      return easy;
    }
    if (easy === TRUE || hard === FALSE) {
      return easy === TRUE ? this.or([condition, hard]) : this.and([condition, easy]);
    }
    const output = this.helper();
    this.clause([negate(hard), output]);
    this.clause([negate(condition), negate(easy), output]);
    this.clause([negate(output), easy]);
    this.clause([negate(output), condition, hard]);
    return output;
  }

  /** As `parityClauses` would, for one piece, without a list for each clause. */
  private writeParity(literals: readonly Lit[]): void {
    const count = 1 << Math.max(0, literals.length - 1);
    for (let pattern = 0; pattern < count; pattern++) {
      const signs = paritySigns(literals, pattern);
      for (let index = 0; index < literals.length; index++) {
        this.extendClause(signed(literals[index], signs, index));
      }
      this.endClause();
    }
  }

  private extendClause(literal: Lit): void {
    if (literal === TRUE) {
      this.isSatisfied = true;
    } else if (literal !== FALSE) {
      this.problem.clauses.entries.push(literal);
    }
  }

  private endClause(): void {
    const { clauses } = this.problem;
    if (this.isSatisfied) {
      clauses.entries.length = clauses.start(clauses.count);
    } else {
      clauses.close();
    }
    this.isSatisfied = false;
  }
}
