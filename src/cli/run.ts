import { Budget, now } from '../base/budget.js';
import { InputError } from '../base/errors.js';
import type { Work } from '../base/work.js';
import { problemInput, type Input } from '../formats/input.js';
import { readFile } from '../node/read-file.js';
import type { InputFlags, OutputFlags, SearchFlags } from './flags.js';
import { describeDiagnostic, FileError } from './output/diagnostics.js';
import { ProgressLine } from './output/progress-line.js';
import { printError } from './output/streams.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const SECONDS_BETWEEN_TURNS = 0.05;
const MILLISECONDS_BETWEEN_TICKS = 250;

/** One command's use of time: its limits, Ctrl-C and the progress line. */
export class Run {
  readonly budget: Budget;
  private readonly start = now();
  private readonly progress: ProgressLine | undefined;
  private readonly interrupt = (): void => this.budget.stop('interrupted');

  constructor(flags: SearchFlags & OutputFlags) {
    this.budget = new Budget(flags);
    this.progress = flags.quiet ? undefined : new ProgressLine();
    for (const signal of STOP_SIGNALS) {
      process.on(signal, this.interrupt);
    }
  }

  get seconds(): number {
    return now() - this.start;
  }

  /** Reads the input and prints its warnings. Gives nothing if the run was stopped first. */
  async read(path: string, { format, strict }: InputFlags): Promise<Input | undefined> {
    const fileName = path === '-' ? '<stdin>' : path;
    const ticker = setInterval(() => {
      // The line would draw over whatever the user is typing.
      if (path !== '-' || !process.stdin.isTTY) {
        this.progress?.update(this.seconds, () => 'reading');
      }
    }, MILLISECONDS_BETWEEN_TICKS);
    try {
      const read = await readFile(path, { format, strict }, this.budget);
      const input = read && problemInput(read);
      this.progress?.erase();
      for (const warning of input?.warnings ?? []) {
        printError(describeDiagnostic('warning', warning, fileName));
      }
      return input;
    } catch (error) {
      throw error instanceof InputError ? new FileError(fileName, error) : error;
    } finally {
      clearInterval(ticker);
    }
  }

  /** Drives the work to its end, giving the event loop enough turns to deliver signals. */
  async finish<Result>(work: Work<Result>, describe: () => string): Promise<Result> {
    let nextTurn = this.seconds + SECONDS_BETWEEN_TURNS;
    for (;;) {
      this.budget.poll();
      const step = work.next();
      if (step.done) {
        return step.value;
      }
      if (this.seconds >= nextTurn) {
        this.progress?.update(this.seconds, describe);
        await new Promise(setImmediate);
        nextTurn = this.seconds + SECONDS_BETWEEN_TURNS;
      }
    }
  }

  /** Clears the terminal's line for the answer, and lets Ctrl-C end the process again. */
  end(): void {
    this.progress?.erase();
    for (const signal of STOP_SIGNALS) {
      process.off(signal, this.interrupt);
    }
  }
}
