import { negate, type Lit } from '../base/literal.js';
import {
  takersByKey,
  type AllDifferent,
  type AtLeast,
  type Table,
} from '../problem/constraints.js';
import type { Problem } from '../problem/problem.js';
import { FALSE, TRUE } from './circuit.js';
import type { Domains } from './domains.js';
import { differenceClauses } from './expand.js';
import {
  andDefinitionSize,
  andGateSize,
  clausesOfWidth,
  NO_SIZE,
  plus,
  times,
  type Size,
} from './size.js';
import { atMostOne } from './sums/sum.js';
import type { Target } from './target.js';

/** Some of the work of encoding a problem, whose size is known before it is done. */
export interface Step {
  readonly size: Size;
  write(): void;
}

/** Says how each of a problem's constraints goes into the target. */
export class ConstraintSteps {
  constructor(
    private readonly source: Problem,
    private readonly target: Target,
    private readonly domains: Domains,
  ) {}

  *[Symbol.iterator](): Generator<Step> {
    const { source, domains } = this;
    yield this.clauses();
    yield { size: domains.size(), write: () => domains.constrain() };
    for (const literals of source.xors) {
      yield this.xor(Array.from(literals));
    }
    yield this.gates();
    for (const constraint of source.atLeasts) {
      yield this.sum(constraint);
    }
    for (let edge = 0; edge < source.disequalities.count; edge++) {
      yield this.disequality(edge);
    }
    for (const members of source.allDifferents) {
      yield* this.allDifferent(members);
    }
    for (const table of source.tables) {
      yield this.table(table);
    }
  }

  private clauses(): Step {
    const { clauses } = this.source;
    const literals = clauses.entries.length * this.domains.cubeWidth;
    const write = (): void => {
      if (this.domains.keepsAtoms) {
        return this.target.problem.clauses.addFrom(clauses, 0, clauses.count);
      }
      for (const clause of clauses) {
        this.addClause(clause);
      }
    };
    return { size: { atoms: 0, clauses: clauses.count, literals }, write };
  }

  private xor(literals: Lit[]): Step {
    return {
      size: this.target.xorSize(literals.length),
      write: () => this.target.addXor(this.translate(literals)),
    };
  }

  /** One step for them all, since a large formula has millions. */
  private gates(): Step {
    const { count } = this.source.gates;
    const size = { ...NO_SIZE };
    for (let gate = 0; gate < count; gate++) {
      const { atoms, clauses, literals } = this.gateSize(gate);
      size.atoms += atoms;
      size.clauses += clauses;
      size.literals += literals;
    }
    const write = (): void => {
      for (let gate = 0; gate < count; gate++) {
        this.writeGate(gate);
      }
    };
    return { size, write };
  }

  private gateSize(gate: number): Size {
    const { gates } = this.source;
    const inputCount = gates.inputs.end(gate) - gates.inputs.start(gate);
    switch (gates.kind(gate)) {
      case 'xor':
        return this.target.xorSize(inputCount + 1);
      case 'and':
        return andDefinitionSize(inputCount);
      case 'ite':
        return clausesOfWidth(4, 3);
    }
  }

  private writeGate(gate: number): void {
    const { target, domains } = this;
    const { gates } = this.source;
    const output = domains.literal(gates.output(gate));
    const kind = gates.kind(gate);
    const inputs: Lit[] = kind === 'xor' ? [negate(output)] : [];
    for (let index = gates.inputs.start(gate); index < gates.inputs.end(gate); index++) {
      inputs.push(domains.literal(gates.inputs.entries.items[index]));
    }
    switch (kind) {
      case 'xor':
        return target.addXor(inputs);
      case 'and':
        return target.defineAnd(output, inputs);
      case 'ite':
        return target.defineIte(output, inputs);
    }
  }

  private sum(constraint: AtLeast): Step {
    const { target, domains } = this;
    // Translated before it is sized, since a variable with one value may become a constant.
    const translated = {
      ...constraint,
      literals: constraint.literals.map((literal) => domains.literal(literal)),
      unless: constraint.unless === undefined ? FALSE : domains.literal(constraint.unless),
    };
    return { size: target.sumSize(translated), write: () => target.addSum(translated) };
  }

  private disequality(edge: number): Step {
    const { variables, disequalities: edges } = this.source;
    const sides = { left: edges.left(edge), right: edges.right(edge), offset: edges.offset(edge) };
    const common = Math.min(variables.size(sides.left), variables.size(sides.right));
    return {
      size: clausesOfWidth(common, 2 * this.domains.cubeWidth),
      write: () => differenceClauses(variables, sides).forEach((clause) => this.addClause(clause)),
    };
  }

  private *allDifferent(members: AllDifferent): Generator<Step> {
    const groups = takersByKey(members, this.source.variables);
    for (const literals of groups) {
      yield this.sum(atMostOne(literals));
      // With as many keys as members each key is taken, which a solver would be slow to learn.
      if (groups.length === members.length) {
        const size = clausesOfWidth(1, literals.length);
        yield { size, write: () => this.target.clause(this.translate(literals)) };
      }
    }
  }

  /** Each value implies one of its supports: a row or, with two columns, the row's other cell. */
  private table({ variables: columns, rows }: Table): Step {
    const { target, domains } = this;
    const { variables } = this.source;
    const cell = (value: number, column: number): Lit =>
      domains.literal(variables.equals(columns[column], value));
    const write = (): void => {
      const isBinary = columns.length === 2;
      const chosen = isBinary ? [TRUE] : rows.map((row) => target.and(row.map(cell)));
      target.clause(chosen);
      columns.forEach((variable, column) => {
        const clauses = Array.from({ length: variables.size(variable) }, (_, value) => [
          negate(cell(value, column)),
        ]);
        const other = 1 - column;
        rows.forEach((row, index) => {
          clauses[row[column]].push(isBinary ? cell(row[other], other) : chosen[index]);
        });
        clauses.forEach((clause) => target.clause(clause));
      });
    };
    const values = columns.reduce((count, variable) => count + variables.size(variable), 0);
    const supports = { ...NO_SIZE, clauses: 1, literals: rows.length * (columns.length + 1) };
    const rowGates = times(rows.length, andGateSize(columns.length));
    return { size: plus(plus(rowGates, supports), clausesOfWidth(values, 1)), write };
  }

  private translate(literals: readonly Lit[]): Lit[] {
    return literals.map((literal) => this.domains.literal(literal));
  }

  private addClause(literals: ArrayLike<Lit>): void {
    this.target.clause(this.domains.clause(literals));
  }
}
