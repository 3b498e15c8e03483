import type { Float } from '../../base/float.js';
import type { EngineOptions } from '../options.js';
import { MovingAverage, WindowAverage } from './averages.js';

/** Says when to restart, from the conflicts that it has been told of. */
export interface RestartPolicy {
  noteConflict(glue: number, learnedSize: number, trailSize: number): void;
  isDue(): boolean;
  noteRestart(): void;
}

/** The sequence 1, 1, 2, 1, 1, 2, 4, ... at an index from 1 (Luby, Sinclair, Zuckerman 1993). */
export function luby(index: number): number {
  let rest = index;
  for (;;) {
    const power = 1 << (31 - Math.clz32(rest));
    if (rest === 2 * power - 1) {
      return power;
    }
    rest -= power - 1;
  }
}

/** Restarts after numbers of conflicts that are fixed in advance. */
abstract class Scheduled implements RestartPolicy {
  constructor(private conflictsLeft: Float) {}

  protected abstract nextInterval(): Float;

  noteConflict(): void {
    this.conflictsLeft--;
  }

  isDue(): boolean {
    return this.conflictsLeft <= 0;
  }

  noteRestart(): void {
    this.conflictsLeft = this.nextInterval();
  }
}

export class Luby extends Scheduled {
  private index = 1;

  constructor(private readonly unit: number) {
    super(unit);
  }

  protected nextInterval(): Float {
    return this.unit * luby(++this.index);
  }
}

const GEOMETRIC_GROWTH = 1.5;

export class Geometric extends Scheduled {
  constructor(private interval: Float) {
    super(interval);
  }

  protected nextInterval(): Float {
    this.interval *= GEOMETRIC_GROWTH;
    return this.interval;
  }
}

const RECENT_WINDOW = 33;
const LONG_RUN_WINDOW = 100_000;
const GLUE_MARGIN = 1.1;
const FEWEST_CONFLICTS = 2;

/** Restarts as soon as recent glues are worse than usual (Biere and Fröhlich 2015). */
export class RisingGlue implements RestartPolicy {
  private readonly recent = new MovingAverage(RECENT_WINDOW);
  private readonly usual = new MovingAverage(LONG_RUN_WINDOW);
  private conflicts = 0;

  noteConflict(glue: number): void {
    this.conflicts++;
    this.recent.add(glue);
    this.usual.add(glue);
  }

  isDue(): boolean {
    return this.conflicts >= FEWEST_CONFLICTS && this.recent.value > GLUE_MARGIN * this.usual.value;
  }

  noteRestart(): void {
    this.conflicts = 0;
  }
}

const GLUCOSE_GLUE_WINDOW = 50;
const GLUCOSE_GLUE_FACTOR = 0.8;
const GLUCOSE_TRAIL_WINDOW = 5000;
const GLUCOSE_TRAIL_FACTOR = 1.4;

/** Likewise over a fixed window, but not while the trail is unusually long (Audemard, Simon 2012). */
export class Glucose implements RestartPolicy {
  private readonly recent = new WindowAverage(GLUCOSE_GLUE_WINDOW);
  private readonly overall = new MovingAverage(Infinity);
  private readonly trail = new WindowAverage(GLUCOSE_TRAIL_WINDOW);

  noteConflict(glue: number, _learnedSize: number, trailSize: number): void {
    this.trail.add(trailSize);
    if (this.trail.isFull && trailSize > GLUCOSE_TRAIL_FACTOR * this.trail.value) {
      this.recent.clear();
    }
    // The published factors are for a glue that counts the conflict's own level.
    this.recent.add(glue + 1);
    this.overall.add(glue + 1);
  }

  isDue(): boolean {
    return this.recent.isFull && GLUCOSE_GLUE_FACTOR * this.recent.value > this.overall.value;
  }

  noteRestart(): void {
    this.recent.clear();
  }
}

const FIRST_WIDTH = 15;
const WIDTH_GROWTH = 1.005;
const TOLERATED_WIDE_CLAUSES = 10;
const WIDTH_LUBY_UNIT = 512;

/** Restarts after a few wide clauses, or else on a schedule (Pipatsrisawat and Darwiche 2009). */
export class Width implements RestartPolicy {
  private readonly schedule = new Luby(WIDTH_LUBY_UNIT);
  private width: Float = FIRST_WIDTH;
  private wideClauses = 0;

  noteConflict(_glue: number, learnedSize: number): void {
    this.schedule.noteConflict();
    if (learnedSize > this.width) {
      this.wideClauses++;
    }
  }

  isDue(): boolean {
    return this.wideClauses >= TOLERATED_WIDE_CLAUSES || this.schedule.isDue();
  }

  noteRestart(): void {
    if (this.schedule.isDue()) {
      this.schedule.noteRestart();
    } else {
      this.width *= WIDTH_GROWTH;
    }
    this.wideClauses = 0;
  }
}

const STABLE_LUBY_UNIT = 1024;
const SCHEDULE_UNIT = 100;

export function createRestartPolicy(
  name: EngineOptions['restart'],
  stable: boolean,
): RestartPolicy {
  switch (name) {
    case 'auto':
      return stable ? new Luby(STABLE_LUBY_UNIT) : new RisingGlue();
    case 'glucose':
      return new Glucose();
    case 'luby':
      return new Luby(SCHEDULE_UNIT);
    case 'geometric':
      return new Geometric(SCHEDULE_UNIT);
    case 'width':
      return new Width();
    case 'never':
      return new Geometric(Infinity);
  }
}
