import { TICKS_PER_SLICE, type Effort } from '../../base/effort.js';
import { IntVector } from '../../base/int-vector.js';
import { listOccurrences, type KeyedLists } from '../../base/keyed-lists.js';
import { negative, positive, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Circuit } from './circuit.js';
import type { Classes } from './classes.js';
import { NormalForms } from './normal-forms.js';

/** Congruence closure: gates of one kind over equivalent inputs have equivalent outputs. */
export class Closure {
  private readonly forms: NormalForms;
  private readonly users: KeyedLists;
  private readonly isWaiting: Uint8Array;
  /** Gates wait for the next round, so that a wide one is not redone for each of its inputs. */
  private thisRound = new IntVector();
  private nextRound = new IntVector();

  constructor(
    private readonly circuit: Circuit,
    private readonly classes: Classes,
  ) {
    this.forms = new NormalForms(classes, circuit.count);
    this.users = listOccurrences(circuit.wires, classes.leaders.length);
    this.isWaiting = new Uint8Array(circuit.count).fill(1);
    this.thisRound.pushRun(0, 1, circuit.count);
  }

  *run(effort: Effort): Work<void> {
    while (this.hasWork() && !effort.isSpent) {
      effort.spend(this.runSlice());
      yield;
    }
  }

  private hasWork(): boolean {
    return this.thisRound.length + this.nextRound.length > 0 && !this.classes.isContradictory;
  }

  private runSlice(): number {
    const moved = this.classes.moved;
    let ticks = 0;
    while (this.hasWork() && ticks < TICKS_PER_SLICE) {
      if (this.thisRound.length === 0) {
        [this.thisRound, this.nextRound] = [this.nextRound, this.thisRound];
      }
      ticks += this.visit(this.thisRound.pop());
      while (moved.length > 0) {
        const atom = moved.pop();
        ticks += this.wake(positive(atom)) + this.wake(negative(atom));
      }
    }
    return ticks;
  }

  private visit(gate: number): number {
    const { kinds, wires } = this.circuit;
    const { leaders } = this.classes;
    const inputs = this.forms.inputs;
    const literals = wires.entries.items;
    const start = wires.start(gate);
    const end = wires.end(gate);
    this.isWaiting[gate] = 0;
    inputs.clear();
    for (let index = start + 1; index < end; index++) {
      inputs.push(leaders[literals[index]]);
    }
    this.forms.enter(kinds.items[gate], leaders[literals[start]]);
    return 2 * (end - start);
  }

  private wake(literal: Lit): number {
    const { users, isWaiting } = this;
    for (let index = users.start(literal); index < users.end(literal); index++) {
      const gate = users.items[index];
      if (isWaiting[gate] === 0) {
        isWaiting[gate] = 1;
        this.nextRound.push(gate);
      }
    }
    return users.size(literal);
  }
}
