import { printError } from './streams.js';

const FIRST_SECOND = 1;
const SECONDS_BETWEEN_UPDATES = 0.2;
const ERASE_LINE = '\r\x1b[K';
const USUAL_COLUMNS = 80;

/** One line on a terminal's standard error, redrawn in place once a run has passed a second. */
export class ProgressLine {
  private nextUpdate = FIRST_SECOND;
  private visible = false;

  update(seconds: number, describe: () => string): void {
    if (seconds < this.nextUpdate || !process.stderr.isTTY || process.env.TERM === 'dumb') {
      return;
    }
    this.nextUpdate = seconds + SECONDS_BETWEEN_UPDATES;
    this.visible = true;
    // A line that wraps could not be erased.
    const width = (process.stderr.columns || USUAL_COLUMNS) - 1;
    printError(ERASE_LINE + `${seconds.toFixed(1)} s  ${describe()}`.slice(0, width));
  }

  erase(): void {
    if (this.visible) {
      printError(ERASE_LINE);
      this.visible = false;
    }
  }
}
