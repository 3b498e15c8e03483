import { atomOf, negate, type Lit } from '../../base/literal.js';
import type { Var } from '../../problem/variables.js';
import type { TraceEvent, TrailEntry } from '../events.js';
import type { Clause, Outcome, Steps, Task } from '../task.js';
import { analyze, lastFalsified } from './analysis.js';
import { Books } from './books.js';
import type { Brancher } from './branching/brancher.js';
import { BRANCHERS } from './branching/rules.js';
import { findPure } from './pure.js';
import { Trail } from './trail.js';

/** DPLL and CDCL over finite domains, one rule at a time. */
export class Search {
  private readonly books: Books;
  private readonly trail: Trail;
  private readonly brancher: Brancher;
  private readonly forced: Lit[];
  private conflictsSinceRestart = 0;

  constructor(private readonly task: Task) {
    this.books = new Books(task.variables.atomCount, task.strategy.propagate);
    this.trail = new Trail(task.variables, this.books);
    task.clauses.forEach((clause) => this.books.add(clause, clause.literals.length));
    this.brancher = BRANCHERS[task.strategy.branch](this.trail);
    this.forced = task.forced.toReversed();
  }

  *run(): Steps<Outcome> {
    const { books, trail } = this;
    const { variables, budget } = this.task;
    for (let variable = 0; variable < variables.count; variable++) {
      yield* this.entail(variable);
    }
    while (!budget.poll()) {
      const falsified = books.firstFalsified();
      const unit = books.firstUnit();
      if (falsified !== undefined) {
        if (trail.level > 0 && budget.conflictsLeft-- <= 0) {
          budget.stop('conflict-limit');
        } else if (!(yield* this.recover(falsified))) {
          yield { type: 'fail' };
          return { status: 'unsat' };
        }
      } else if (unit !== undefined) {
        yield* this.propagate(books.clauses[unit]);
      } else if (this.forced.length > 0) {
        yield* this.force(this.forced.pop()!);
      } else if (this.isSolved()) {
        return { status: 'sat', assignment: trail.complete() };
      } else {
        yield* this.advance();
      }
    }
    return { status: 'unknown', reason: budget.stopReason! };
  }

  /** Learned clauses follow from the others, so they need not be waited for. */
  private isSolved(): boolean {
    return (this.books.firstUnsatisfied() ?? Infinity) >= this.task.clauses.length;
  }

  private *propagate(clause: Clause): Steps {
    const { literals, shown } = clause;
    const literal = literals.find((each) => this.trail.isOpen(each))!;
    const entry = this.entryFor(literal, this.trail.causes(literals));
    this.task.counts.propagations++;
    yield* this.assign(literal, clause, { type: 'propagate', ...entry, clause: shown });
  }

  private *force(literal: Lit): Steps {
    if (this.trail.isOpen(literal)) {
      yield* this.decide(literal, true);
    } else {
      const holds = this.trail.isTrue(literal);
      yield { type: 'skip', literal: this.task.vocabulary.literal(literal), holds };
    }
  }

  /** Takes a step when nothing follows. */
  private *advance(): Steps {
    const { trail } = this;
    const { strategy, preferred, counts } = this.task;
    if (strategy.restart > 0 && this.conflictsSinceRestart >= strategy.restart && trail.level > 0) {
      this.conflictsSinceRestart = 0;
      counts.restarts++;
      yield this.returnTo(0, 'restart');
      return;
    }
    const pure = strategy.pure ? findPure(trail) : undefined;
    if (pure !== undefined) {
      yield* this.assign(pure, undefined, { type: 'pure', ...this.entryFor(pure, []) });
    } else {
      const literal = preferred.find((each) => trail.isOpen(each)) ?? this.brancher.choose();
      yield* this.decide(literal, false);
    }
  }

  private *decide(literal: Lit, forced: boolean): Steps {
    this.trail.openLevel();
    this.task.counts.decisions++;
    const reason = this.task.vocabulary.clause('decision', [literal, negate(literal)]);
    yield* this.assign(literal, reason, { type: 'decide', ...this.entryFor(literal, []), forced });
  }

  private *assign(literal: Lit, reason: Clause | undefined, event: TrailEntry): Steps {
    this.trail.push(literal, reason);
    yield event;
    yield* this.entail(this.task.variables.variableOf(atomOf(literal)));
  }

  /** Gives the variable its last value as soon as there is no other. */
  private *entail(variable: Var): Steps {
    const { variables, vocabulary, counts } = this.task;
    const left = this.trail.openValues(variable);
    if (left.length === 1) {
      const reason = vocabulary.clause('domain', variables.literalsOf(variable));
      const entry = this.entryFor(left[0], this.trail.causes(reason.literals));
      this.trail.push(left[0], reason);
      counts.entailments++;
      yield { type: 'entail', ...entry };
    }
  }

  /** Gets out of a conflict, and says whether that was possible. */
  private *recover(falsified: number): Steps<boolean> {
    const { trail, task } = this;
    const { level } = trail;
    const { literals, shown } = this.books.clauses[falsified];
    task.counts.conflicts++;
    yield { type: 'conflict', level, clause: shown, causes: trail.causes(literals) };
    if (level === 0) {
      return false;
    }
    task.counts.backtracks++;
    if (task.strategy.mode === 'dpll') {
      this.brancher.onConflict?.(falsified, literals);
      yield* this.flipLastDecision();
      return true;
    }
    const lesson = yield* analyze(literals, trail, task);
    this.brancher.onConflict?.(falsified, lesson);
    if (lesson.length > 0) {
      yield* this.learn(lesson);
    }
    return lesson.length > 0;
  }

  private *flipLastDecision(): Steps {
    const { trail } = this;
    const literal = negate(trail.entries[trail.decisions.at(-1)!].literal);
    yield this.returnTo(trail.level - 1, 'backtrack');
    const entry = this.entryFor(literal, [...trail.decisions]);
    yield* this.assign(literal, undefined, { type: 'flip', ...entry });
  }

  /** Adds the clause, and returns to a level at which it is unit. */
  private *learn(literals: readonly Lit[]): Steps {
    const { trail } = this;
    const { vocabulary, strategy, counts } = this.task;
    const asserted = lastFalsified(literals, trail)!;
    const uip = trail.falsifier(asserted);
    const level = literals
      .filter((literal) => literal !== asserted)
      .reduce((highest, literal) => Math.max(highest, trail.falsifier(literal).level), 0);
    const clause = vocabulary.clause('learned', literals);
    this.books.add(clause, 0);
    // Only a lesson counts toward a restart: without any, a search that restarts might never end.
    this.conflictsSinceRestart++;
    counts.learned++;
    counts.learnedLiterals += literals.length;
    yield {
      type: 'learn',
      clause: clause.shown,
      uip: vocabulary.literal(uip.literal),
      level,
      causes: trail.causes(literals),
    };
    yield strategy.mode === 'cdcl'
      ? this.returnTo(level, 'backjump')
      : this.returnTo(uip.level - 1, 'backtrack');
  }

  private returnTo(level: number, type: 'backjump' | 'backtrack' | 'restart'): TraceEvent {
    const from = this.trail.level;
    this.trail.returnTo(level);
    return { type, from, level };
  }

  private entryFor(literal: Lit, causes: number[]): Omit<TrailEntry, 'type'> {
    return { literal: this.task.vocabulary.literal(literal), level: this.trail.level, causes };
  }
}
