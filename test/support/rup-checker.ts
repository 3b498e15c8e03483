import type { ProofLog } from '../../src/base/proof-log.js';
import type { Problem } from '../../src/problem/problem.js';

const keyOf = (clause: number[]) => [...new Set(clause)].sort((a, b) => a - b).join(' ');

/**
 * Checks each step of a proof as it is logged, by plain unit propagation over the problem's direct
 * encoding. Deletions are honored strictly, so a reason that goes before its unit is caught.
 */
export class RupChecker implements ProofLog {
  refuted = false;
  steps = 0;
  private readonly clauses: { key: string; literals: number[] }[] = [];

  constructor(private readonly problem: Problem) {
    const { variables } = problem;
    for (const clause of problem.clauses) {
      this.keep([...clause]);
    }
    for (let variable = 0; variable < variables.count; variable++) {
      const length = variables.size(variable);
      const values = Array.from({ length }, (_, value) => variables.equals(variable, value));
      this.keep(values);
      values.forEach((a, index) =>
        values.slice(0, index).forEach((b) => this.keep([a ^ 1, b ^ 1])),
      );
    }
  }

  add(literals: Int32Array, start: number, end: number) {
    const clause = [...literals.subarray(start, end)];
    if (!this.propagatesToConflict(clause)) {
      throw new Error(`the clause (${clause}) does not follow by unit propagation`);
    }
    this.steps++;
    this.refuted ||= clause.length === 0;
    this.keep(clause);
  }

  delete(literals: Int32Array, start: number, end: number) {
    const key = keyOf([...literals.subarray(start, end)]);
    const index = this.clauses.findLastIndex((clause) => clause.key === key);
    if (index < 0) {
      throw new Error(`the deleted clause (${key}) is not there`);
    }
    this.clauses.splice(index, 1);
  }

  private keep(clause: number[]) {
    this.clauses.push({ key: keyOf(clause), literals: [...new Set(clause)] });
  }

  private propagatesToConflict(clause: number[]) {
    const isTrue = new Uint8Array(2 * this.problem.variables.atomCount);
    for (const literal of clause) {
      if (isTrue[literal]) {
        return true;
      }
      isTrue[literal ^ 1] = 1;
    }
    for (let changed = true; changed;) {
      changed = false;
      for (const { literals } of this.clauses) {
        let open = 0;
        let last = 0;
        for (let index = 0; index < literals.length && open < 2; index++) {
          if (!isTrue[literals[index] ^ 1]) {
            last = literals[index];
            open++;
          }
        }
        if (open === 0) {
          return true;
        }
        if (open === 1 && !isTrue[last]) {
          isTrue[last] = 1;
          changed = true;
        }
      }
    }
    return false;
  }
}
