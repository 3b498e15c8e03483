import type { Solver } from './solvers.js';

export interface Settings {
  /** Seconds for each run in a race. */
  timeLimit: number;
  seeds: number;
  peers?: string[];
  /** Flags with which fdsat also runs as a peer of its own. */
  against?: string[];
  /** The file for a race's cactus plot. */
  cactus?: string;
  quick: boolean;
}

/** What a suite works with. */
export interface Bench {
  settings: Settings;
  /** The folder of the built package. */
  root: string;
  /** A folder for generated files. */
  scratch: string;
  fdsat: Solver;
  peers: Solver[];
  /** Wrong answers and crashes. Any of them fails the run. */
  faults: string[];
}

export interface Suite {
  summary: string;
  /** Prints Markdown to standard output. */
  run(bench: Bench): Promise<void>;
}
