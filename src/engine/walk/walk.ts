import type { Effort } from '../../base/effort.js';
import type { Float } from '../../base/float.js';
import type { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { literalWithPhase, phaseOf, type Phases } from '../branch/phases.js';
import { NO_DOMAIN, type Domain } from '../state/domains.js';
import { overIndices } from '../state/passes.js';
import type { State } from '../state/state.js';
import { FALSE, UNASSIGNED } from '../state/trail.js';
import { Scoreboard } from './scoreboard.js';

const MAX_BREAKS = 63;
const STEPS_PER_BATCH = 64;

/**
 * Local search after probSAT (Balint and Schöning 2012): mends one broken clause at a time, by a
 * move that is exponentially less likely the more it breaks. A move flips a Boolean, or takes a
 * finite-domain variable from one value straight to another.
 */
export class Walk {
  private readonly board: Scoreboard;
  /** By domain, its true literal. */
  private readonly current: Int32Array;
  /** By the number of clauses that a move breaks, its odds. */
  private readonly odds = new Float64Array(MAX_BREAKS + 1);
  /** The literals that the broken clause's moves would make true, and what each would break. */
  private readonly moves = new IntVector();
  private readonly moveBreaks = new IntVector();
  private fewestBroken = 0;
  /** The literals that have been made true since the best assignment. */
  private readonly flipsSinceBest = new IntVector();

  /** Starts from the saved phases, and leaves in them the best assignment that it meets. */
  constructor(
    private readonly state: State,
    private readonly phases: Phases,
    private readonly clauses: IntLists,
    base: number,
  ) {
    this.current = new Int32Array(state.domains.count);
    this.board = new Scoreboard(this.clauses.count, this.startingAssignment());
    this.odds.forEach((_, breaks) => (this.odds[breaks] = base ** -breaks));
  }

  *run(effort: Effort): Work<void> {
    yield* this.fillBoard();
    this.fewestBroken = this.board.broken.length;
    while (this.state.kernel.run(this, this.walkSome, effort)) {
      yield;
    }
  }

  private *fillBoard(): Work<void> {
    const { state, board, clauses } = this;
    const { kernel } = state;
    yield* overIndices(state, clauses.count, (from, to) =>
      kernel.run(board, board.announceClauses, clauses, from, to),
    );
    kernel.run(board.occurrences, board.occurrences.layOut);
    yield* overIndices(state, clauses.count, (from, to) =>
      kernel.run(board, board.enterClauses, clauses, from, to),
    );
  }

  /** Gives true when it pauses. */
  private walkSome(effort: Effort): boolean {
    const board = this.board;
    while (this.fewestBroken > 0 && !effort.isSpent) {
      for (let step = 0; step < STEPS_PER_BATCH && this.fewestBroken > 0; step++) {
        this.step();
      }
      this.state.statistics.ticks += board.ticks;
      board.ticks = 0;
      if (effort.takePause()) {
        return true;
      }
    }
    return false;
  }

  private startingAssignment(): Uint8Array {
    const { atomCount, domains, trail } = this.state;
    const phases = this.phases.saved;
    for (let domain = 0; domain < domains.count; domain++) {
      this.current[domain] = this.startingValue(domain);
      for (const literal of domains.values.view(domain)) {
        phases[atomOf(literal)] = phaseOf(
          literal === this.current[domain] ? literal : negate(literal),
        );
      }
    }
    const isTrue = new Uint8Array(2 * atomCount);
    for (let atom = 0; atom < atomCount; atom++) {
      const literal = literalWithPhase(atom, phases[atom]);
      isTrue[trail.values[literal] === FALSE ? negate(literal) : literal] = 1;
    }
    return isTrue;
  }

  private startingValue(domain: Domain): Lit {
    const { domains, trail, random } = this.state;
    const open = domains.values.view(domain).filter((literal) => trail.values[literal] !== FALSE);
    const saved = open.find((literal) => this.phases.saved[atomOf(literal)] === phaseOf(literal));
    return saved ?? open[random.below(open.length)];
  }

  private step(): void {
    const { board, clauses, state } = this;
    const clause = board.broken.items[state.random.below(board.broken.length)];
    this.moves.clear();
    this.moveBreaks.clear();
    for (let index = clauses.start(clause); index < clauses.end(clause); index++) {
      this.listMoves(clauses.entries.items[index]);
    }
    board.ticks += 2 + (this.moves.length >> 2);
    const move = this.chooseMove();
    const domain = state.domains.domainOf(move);
    this.flip(move);
    if (domain !== NO_DOMAIN) {
      this.flip(negate(this.current[domain]));
      this.current[domain] = move;
    }
    if (board.broken.length < this.fewestBroken) {
      this.keepAsBest();
    }
  }

  /** The moves that would make a false literal true. */
  private listMoves(literal: Lit): void {
    const { domains, trail } = this.state;
    const breaks = this.board.breaks;
    const left = domains.domainOf(negate(literal));
    if (left === NO_DOMAIN) {
      const entered = domains.domainOf(literal);
      const byLeaving = entered === NO_DOMAIN ? 0 : breaks[this.current[entered]];
      this.addMove(literal, breaks[negate(literal)] + byLeaving);
      return;
    }
    const values = domains.values;
    for (let index = values.start(left); index < values.end(left); index++) {
      const value = values.entries.items[index];
      if (value !== negate(literal) && trail.values[value] === UNASSIGNED) {
        this.addMove(value, breaks[negate(value)] + breaks[negate(literal)]);
      }
    }
  }

  private addMove(literal: Lit, breaks: number): void {
    this.moves.push(literal);
    this.moveBreaks.push(Math.min(breaks, MAX_BREAKS));
  }

  private chooseMove(): Lit {
    const { moves, odds } = this;
    const breaks = this.moveBreaks.items;
    let total: Float = 0;
    for (let move = 0; move < moves.length; move++) {
      total += odds[breaks[move]];
    }
    let left = total * this.state.random.fraction();
    let move = 0;
    for (; move < moves.length - 1 && left >= odds[breaks[move]]; move++) {
      left -= odds[breaks[move]];
    }
    return moves.items[move];
  }

  private flip(literal: Lit): void {
    this.board.flip(literal);
    if (this.flipsSinceBest.length <= this.state.atomCount) {
      this.flipsSinceBest.push(literal);
    }
  }

  private keepAsBest(): void {
    const { flipsSinceBest, board } = this;
    const phases = this.phases.saved;
    this.fewestBroken = board.broken.length;
    if (flipsSinceBest.length > this.state.atomCount) {
      // The list was given up, since copying everything is cheaper by now.
      for (let literal = 0; literal < board.isTrue.length; literal++) {
        if (board.isTrue[literal] === 1) {
          phases[atomOf(literal)] = phaseOf(literal);
        }
      }
    } else {
      for (let index = 0; index < flipsSinceBest.length; index++) {
        phases[atomOf(flipsSinceBest.items[index])] = phaseOf(flipsSinceBest.items[index]);
      }
    }
    flipsSinceBest.clear();
  }
}
