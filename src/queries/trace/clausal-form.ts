import { InputError } from '../../base/errors.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { ConstraintSteps } from '../../encode/constraints.js';
import { keptDomains, type Domains } from '../../encode/domains.js';
import { Lowering } from '../../encode/lower.js';
import { Target } from '../../encode/target.js';
import { copyVariables } from '../../problem/copy.js';
import type { FormulaRef } from '../../problem/formulas.js';
import { Problem } from '../../problem/problem.js';
import type { Specification } from '../../problem/specification.js';
import type { ClauseOrigin } from '../../trace/events.js';
import type { Clause } from '../../trace/task.js';
import { Vocabulary } from '../../trace/vocabulary.js';
import { CONSTRAINT_LISTS, LIST_NAMES, type ListName } from './constraint-lists.js';

/** Every clause is kept as text too, so memory would run out long before the engine's limits. */
const MOST_LITERALS = 5_000_000;

/** Where a constraint that a reader made stands in its file. */
export type OriginFinder = (list: ListName, index: number) => ClauseOrigin | undefined;

/**
 * A specification as finite-domain clauses, in the order of its constraints. Each constraint is
 * encoded by itself, so that its clauses know where they come from. The original stays as it is.
 */
export class ClausalForm {
  /** The constraints before they became clauses. Its variables include every helper. */
  readonly problem: Problem;
  readonly clauses: Clause[] = [];
  readonly vocabulary: Vocabulary;
  private readonly lowering: Lowering;
  private readonly domains: Domains;
  private readonly target: Target;
  private readonly encodedCounts = new Map<ListName, number>();
  private literalCount = 0;

  constructor(private readonly specification: Specification) {
    this.problem = copyVariables(specification.problem);
    this.vocabulary = new Vocabulary(this.problem);
    this.lowering = new Lowering(specification, 'tseitin', this.problem);
    this.domains = keptDomains(this.problem.variables);
    this.target = new Target(new Problem(this.problem.variables), undefined, 'auto');
  }

  /** Adds the constraints that the specification's own problem holds. */
  *addProblem(originOf?: OriginFinder): Work<void> {
    const source = this.specification.problem;
    for (const name of LIST_NAMES) {
      const { count, copy } = CONSTRAINT_LISTS[name];
      for (let index = 0; index < count(source); index++) {
        copy(source, index, this.problem);
        this.encodeNew('input', originOf?.(name, index));
        yield;
      }
    }
  }

  require(formula: FormulaRef, kind: 'input' | 'assumption', origin?: ClauseOrigin): void {
    this.lowering.require(formula);
    this.encodeNew(kind, origin);
  }

  /** A literal that is equivalent to the formula: a helper, unless it is a literal itself. */
  literalFor(formula: FormulaRef): Lit {
    const literal = this.lowering.literalFor(formula);
    this.encodeNew('input');
    return literal;
  }

  private encodeNew(kind: 'input' | 'assumption', origin?: ClauseOrigin): void {
    for (const name of LIST_NAMES) {
      const count = CONSTRAINT_LISTS[name].count(this.problem);
      for (let index = this.encodedCounts.get(name) ?? 0; index < count; index++) {
        for (const literals of this.clausesOf(name, index)) {
          this.literalCount += literals.length;
          this.checkRoomFor(0);
          this.clauses.push(this.vocabulary.clause(kind, [...new Set(literals)], origin));
        }
      }
      this.encodedCounts.set(name, count);
    }
  }

  private *clausesOf(name: ListName, index: number): Generator<Int32Array> {
    if (name === 'clauses') {
      yield this.problem.clauses.view(index);
      return;
    }
    const single = new Problem(this.problem.variables);
    CONSTRAINT_LISTS[name].copy(this.problem, index, single);
    const { clauses } = this.target.problem;
    for (const step of new ConstraintSteps(single, this.target, this.domains)) {
      this.checkRoomFor(step.size.literals);
      const first = clauses.count;
      step.write();
      for (let clause = first; clause < clauses.count; clause++) {
        yield clauses.view(clause);
      }
    }
  }

  private checkRoomFor(literals: number): void {
    if (this.literalCount + literals > MOST_LITERALS) {
      throw new InputError({
        message: `the problem is too large to trace: its clauses pass ${MOST_LITERALS} literals`,
        hint: 'trace a smaller one; solving has no such limit',
      });
    }
  }
}
