import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import type { Bench } from './bench.js';

export const MEGABYTE = 1e6;
const GIGABYTE = 1e9;

export const TARGET_TITLES = ['Measure', 'Result', 'Target', 'Verdict'];

export function describeMachine({ fdsat, peers }: Bench): string {
  const processor = cpus()[0]?.model.trim() ?? 'Unknown processor';
  const memory = `${Math.round(totalmem() / GIGABYTE)} GB`;
  const solvers = [fdsat, ...peers].map(({ name, version }) => `${name} ${version ?? ''}`.trim());
  return [
    `- Machine: ${processor}, ${availableParallelism()} cores, ${memory}, ${type()} ${machine()}`,
    `- Versions: Node ${process.versions.node}, ${solvers.join(', ')}`,
  ].join('\n');
}

export function printHeader(titles: string[]): void {
  printRow(titles);
  printRow(titles.map(() => '---'));
}

/** Rows are printed as they are measured, so that a long run shows its progress. */
export function printRow(cells: string[]): void {
  const escaped = cells.map((cell) => cell.replace(/[\\|<*`[]/g, '\\$&').replace(/\s/g, ' '));
  console.log(`| ${escaped.join(' | ')} |`);
}

/** A row of a table with the `TARGET_TITLES`. */
export function printTarget(title: string, result: string, target: string, isMet: boolean): void {
  printRow([title, result, target, formatVerdict(isMet)]);
}

export function printTimeTarget(title: string, seconds: number, target: number): void {
  printTarget(title, formatSeconds(seconds), `under ${target} s`, seconds < target);
}

export function formatVerdict(isMet: boolean): string {
  return isMet ? 'met' : 'missed';
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(2)} s`;
}

export function formatBytes(bytes: number | undefined): string {
  const megabytes = Math.round((bytes ?? NaN) / MEGABYTE);
  return Number.isNaN(megabytes) ? 'unknown memory' : `${megabytes} MB`;
}
