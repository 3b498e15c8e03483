import { MAX_ITEMS, MAX_ROUNDS } from '../limits.js';
import type { Introduction, Pattern } from '../program.js';
import { refuse } from '../source.js';
import { checkLength, collectionOf, elementOf, sizeOf } from './collections.js';
import type { Context } from './context.js';
import { is, type Collection, type Item, type Listing } from './items.js';
import type { Scope } from './scope.js';
import { checkNoneLost } from './sets.js';

/** The effort that a nest of loops is given before its size is first estimated. */
const SAMPLE_TICKS = 300_000;

/** How far off an estimate may be, as when early rounds make more statements than late ones. */
const OVERSHOOT = 4;

/** One round of a loop, within a round of the loop around it. It never changes. */
export interface Binding {
  readonly pattern: readonly Introduction[];
  readonly item: Item;
  readonly outer: Binding | undefined;
}

interface Loop {
  readonly pattern: readonly Introduction[];
  readonly collection: Collection;
  /** How many elements make one round. */
  readonly power: number;
  readonly size: number;
  readonly outer: Binding | undefined;
  readonly shadowed: readonly (Item | undefined)[];
  /** The rounds that have started. */
  started: number;
}

/** The running loops, outermost first. */
export class Loops {
  binding: Binding | undefined;
  private readonly running: Loop[] = [];
  private rounds = 0;
  /** The counts when the outermost loop began. */
  private before = { rounds: 0, ticks: 0, statements: 0, items: 0 };
  /** The items that the finished rounds of the outermost loop have left for a list. */
  private gathered = 0;
  private nextEstimate = 0;

  constructor(
    private readonly context: Context,
    private readonly scope: Scope,
  ) {}

  get depth(): number {
    return this.running.length;
  }

  start({ names: pattern, isTuple }: Pattern, source: Item, stackHeight: number): void {
    const { context, scope } = this;
    const collection = collectionOf(context, source);
    const power = isTuple ? 1 : pattern.length;
    const size = sizeOf(collection) ** power;
    checkNoneLost(collection);
    checkRounds(this.rounds + size);
    if (pattern.length > 1 && new Set(pattern.map(({ name }) => name)).size < pattern.length) {
      refuse('a loop binds one name twice', "use two names, and compare them after 'where'");
    }
    pattern.forEach(({ name }) => scope.checkFree(name));
    if (this.depth === 0) {
      const statements = context.specification.statements.length;
      this.before = { rounds: this.rounds, ticks: context.ticks, statements, items: stackHeight };
      this.nextEstimate = SAMPLE_TICKS;
    }
    const shadowed = pattern.map(({ name }) => scope.meanings[name.index]);
    this.running.push({
      pattern,
      collection,
      power,
      size,
      outer: this.binding,
      shadowed,
      started: 0,
    });
  }

  /** Starts the innermost loop's next round. If there is none, ends that loop and says so. */
  next(stackHeight: number): boolean {
    const loop = this.running[this.running.length - 1];
    const { pattern, outer } = loop;
    this.binding = outer;
    if (this.depth === 1) {
      this.gathered = stackHeight - this.before.items;
    }
    if (loop.started === loop.size) {
      this.assign(pattern, loop.shadowed);
      this.running.pop();
      return false;
    }
    const item = this.itemAt(loop, loop.started++);
    if (pattern.length === 1) {
      this.scope.meanings[pattern[0].name.index] = item;
    } else if ((is(item, 'tuple') || is(item, 'list')) && item.items.length === pattern.length) {
      this.assign(pattern, item.items);
    } else {
      this.context.mismatch(`a tuple of ${pattern.length}`, item);
    }
    this.binding = { pattern, item, outer };
    this.rounds++;
    return true;
  }

  /**
   * Refuses loops that are on course to pass a limit. An inner loop's length may depend on the
   * outer ones, so this goes by the work done so far, and again each time that has doubled.
   */
  checkCourse(): void {
    const { context, before } = this;
    const ticks = context.ticks - before.ticks;
    const statements = context.specification.statements.length;
    checkRounds(this.rounds);
    if (this.depth > 0 && ticks >= this.nextEstimate) {
      this.nextEstimate = 2 * ticks;
      const progress = this.progress();
      checkRounds(before.rounds + (this.rounds - before.rounds) / progress);
      checkLength(this.gathered / progress / OVERSHOOT);
      checkStatements(before.statements + (statements - before.statements) / progress / OVERSHOOT);
    }
  }

  /** `i, j in S` runs over the pairs of elements, with the last running fastest. */
  private itemAt({ collection, power }: Loop, round: number): Item {
    if (power === 1) {
      return elementOf(this.context, collection, round);
    }
    const size = sizeOf(collection);
    const items: Item[] = [];
    for (let rest = round; items.length < power; rest = Math.floor(rest / size)) {
      items.push(elementOf(this.context, collection, rest % size));
    }
    return { kind: 'tuple', items: items.reverse() };
  }

  /** The share of the outermost loop that is done, once the current rounds are. */
  private progress(): number {
    let done = 0;
    let share = 1;
    for (const { size, started } of this.running) {
      if (started > 0) {
        share /= size;
        done += share * (started - 1);
      }
    }
    return Math.max(done + share, Number.MIN_VALUE);
  }

  private assign(pattern: readonly Introduction[], items: readonly (Item | undefined)[]): void {
    pattern.forEach(({ name }, index) => (this.scope.meanings[name.index] = items[index]));
  }
}

/** `i = 1, j = 2` */
export function showBinding(context: Context, innermost: Binding): string {
  const parts: string[] = [];
  for (let binding: Binding | undefined = innermost; binding; binding = binding.outer) {
    const { pattern, item } = binding;
    const items = pattern.length > 1 ? (item as Listing).items : [item];
    const shown = pattern.map(({ name }, index) => `${name.text} = ${context.show(items[index])}`);
    parts.push(shown.join(', '));
  }
  return parts.reverse().join(', ');
}

export function checkStatements(statements: number): void {
  if (statements > MAX_ITEMS) {
    refuse(`the model would have more than ${MAX_ITEMS} statements, which is the limit`);
  }
}

function checkRounds(rounds: number): void {
  if (rounds > MAX_ROUNDS) {
    refuse(
      `the loops would run more than ${MAX_ROUNDS} rounds, which is the limit`,
      "narrow their ranges: rounds that 'where' turns down count too",
    );
  }
}
