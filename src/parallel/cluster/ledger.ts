import { InternalError } from '../../base/errors.js';
import type { Allowance } from '../../queries/cubes/conquer.js';
import type { Cube } from '../../queries/cubes/splitter.js';
import { liesWithin } from '../cube.js';
import type { Report } from './protocol.js';

const ROOT_ALLOWANCE: Allowance = { conflicts: 0, parts: 32 };
/** While workers would go idle, it matters more to make cubes than to solve them. */
const HASTY_ALLOWANCE: Allowance = { conflicts: 1000, parts: 8 };
const USUAL_ALLOWANCE: Allowance = { conflicts: 4000, parts: 8 };
/** With more open cubes for each worker than this, allowances grow, lest the tree should explode. */
const AMPLE_BACKLOG = 256;

/**
 * Which cubes are still open. Every model in the root lies in one of them, and a cube leaves only on
 * a report that accounts for it. So lost reports cost time, and repeated ones change nothing.
 */
export class Ledger {
  /** The first model reported. */
  model: readonly number[] | undefined = undefined;
  /** Once nothing is open: the part of the root that is to blame. */
  core: Cube;
  closedCount = 0;
  private readonly openCubes = new Map<string, Cube>();
  /** The first report on each cube, including cubes that have not been opened yet. */
  private readonly firstReports = new Map<string, Report>();

  constructor(private readonly root: Cube) {
    this.core = root;
    this.openCubes.set(String(root), root);
  }

  get open(): Iterable<Cube> {
    return this.openCubes.values();
  }

  get openCount(): number {
    return this.openCubes.size;
  }

  get isDecided(): boolean {
    return this.model !== undefined || this.openCount === 0;
  }

  /** Enough to bring another ledger to the same point. */
  get history(): Iterable<Report> {
    return this.firstReports.values();
  }

  isOpen(cube: Cube): boolean {
    return this.openCubes.has(String(cube));
  }

  /** Gives the cubes that the report opens. */
  record(report: Report): Cube[] {
    if (!fitsItsCube(report)) {
      throw new InternalError("a worker's report does not fit its cube");
    }
    if (report.status === 'sat') {
      this.model ??= report.assignment;
    }
    if (report.status === 'sat' || this.firstReports.has(String(report.cube))) {
      return [];
    }
    // Effort is counted as reports arrive, and must not count again if the history is retold.
    this.firstReports.set(String(report.cube), { ...report, statistics: undefined });
    const cubes = this.isOpen(report.cube) ? [report.cube] : [];
    // The loop also visits the parts that it adds, whose reports may have come early.
    for (const cube of cubes) {
      cubes.push(...this.apply(cube));
    }
    return cubes.filter((cube) => this.isOpen(cube));
  }

  /** How long a worker should try the open cube before splitting it. */
  allowanceFor(cube: Cube, workers: number): Allowance {
    if (cube.length === this.root.length) {
      return ROOT_ALLOWANCE;
    }
    const backlog = this.openCount / Math.max(workers, 1);
    if (backlog < 1) {
      return HASTY_ALLOWANCE;
    }
    const { conflicts, parts } = USUAL_ALLOWANCE;
    return { conflicts: conflicts * Math.ceil(backlog / AMPLE_BACKLOG), parts };
  }

  /** Closes the cube if there is a report on it, and gives the cubes that take its place. */
  private apply(cube: Cube): readonly Cube[] {
    const report = this.firstReports.get(String(cube));
    if (report === undefined || !this.close(cube)) {
      return [];
    }
    if (report.status === 'split') {
      report.cubes.forEach((part) => this.openCubes.set(String(part), part));
      return report.cubes;
    }
    if (report.status === 'unsat' && !report.core.includes(cube.at(-1)!)) {
      this.closeAllWith(report.core);
    }
    return [];
  }

  /** A refutation that did not need the last split serves the cube's neighbors too. */
  private closeAllWith(core: Cube): void {
    if (liesWithin(this.root, core)) {
      this.core = core;
    }
    for (const cube of this.open) {
      if (liesWithin(cube, core)) {
        this.close(cube);
      }
    }
  }

  private close(cube: Cube): boolean {
    const wasOpen = this.openCubes.delete(String(cube));
    this.closedCount += Number(wasOpen);
    return wasOpen;
  }
}

function fitsItsCube(report: Report): boolean {
  const { cube } = report;
  switch (report.status) {
    case 'sat':
      return Array.isArray(report.assignment);
    case 'unsat':
      return liesWithin(cube, report.core);
    case 'split':
      return (
        report.cubes.length > 1 &&
        report.cubes.every((part) => part.length > cube.length && liesWithin(part, cube))
      );
    default:
      return false;
  }
}
