import type { Budget } from '../../base/budget.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { Lowering } from '../../encode/lower.js';
import { blankCopy } from '../../problem/copy.js';
import type { Problem } from '../../problem/problem.js';
import type { Part } from '../origins/given.js';
import type { Reasoner } from '../solve/reasoner.js';
import type { Suspect } from './suspects.js';

const SUSPECTS_PER_PAUSE = 1000;

/** A problem with the reasoner's variables and definitions, to which suspects can be added. */
export class Lineup {
  readonly problem: Problem;
  private readonly original: Problem;
  private readonly lowering: Lowering;

  /** `definitions` are clauses that give helpers their meaning. */
  constructor({ specification, given }: Reasoner, definitions: readonly Part[]) {
    this.original = specification.problem;
    this.problem = blankCopy(this.original);
    this.lowering = new Lowering(specification, 'tseitin', this.problem);
    const { gates } = this.original;
    for (let gate = 0; gate < given.gates; gate++) {
      this.problem.gates.add(gates.kind(gate), gates.output(gate), gates.inputs.view(gate));
    }
    definitions.forEach((part) => this.addPart(part));
  }

  /** With selectors, each suspect holds only where its own does. */
  *add(suspects: readonly Suspect[], budget: Budget, selectors?: readonly Lit[]): Work<void> {
    for (let index = 0; index < suspects.length && !budget.stopped; index++) {
      const { formula, parts } = suspects[index];
      const unless = selectors && negate(selectors[index]);
      if (formula !== undefined) {
        this.lowering.require(formula, unless);
      }
      parts.forEach((part) => this.addPart(part, unless));
      if (formula !== undefined || index % SUSPECTS_PER_PAUSE === 0) {
        yield;
      }
    }
  }

  private addPart({ list, index }: Part, unless?: Lit): void {
    const { original, problem } = this;
    const escape = unless === undefined ? [] : [unless];
    if (list === 'clauses') {
      problem.clauses.add([...escape, ...original.clauses.view(index)]);
    } else if (list === 'xors') {
      const slack = escape.length === 0 ? [] : [this.helperImplying(escape)];
      problem.xors.add([...slack, ...original.xors.view(index)]);
    } else {
      const atLeast = original.atLeasts[index];
      const guards = atLeast.unless === undefined ? escape : [...escape, atLeast.unless];
      const guard = guards.length > 1 ? this.helperImplying(guards) : guards.at(0);
      problem.atLeasts.push({ ...atLeast, unless: guard });
    }
  }

  /** A literal that is free where one of these holds, and false elsewhere. */
  private helperImplying(literals: readonly Lit[]): Lit {
    const helper = this.problem.variables.addHelper();
    this.problem.clauses.add([negate(helper), ...literals]);
    return helper;
  }
}
