import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, type Measurement } from './measure.js';

export interface Solver {
  name: string;
  version: string | undefined;
  /** All but the file to solve. */
  command: string[];
}

export type Answer = 'sat' | 'unsat';

export interface Run extends Measurement {
  solver: string;
  outcome: Answer | 'timeout' | 'crash';
}

/** The exit codes for a competition format. */
export const EXIT = { sat: 10, unsat: 20, unknown: 0 };
/** With `--json`, fdsat exits 0 for an answer and 2 at a limit. */
export const JSON_EXITS = [0, 2];

const ANSWER_BY_EXIT_CODE = new Map<number | null, Answer>([
  [EXIT.sat, 'sat'],
  [EXIT.unsat, 'unsat'],
]);

/** Each peer runs with its default search, and these flags to keep it quiet. */
const PEER_FLAGS = new Map([
  ['cadical', ['-q']],
  ['kissat', ['-q']],
  ['minisat', ['-verb=0']],
  ['cryptominisat5', ['--verb', '0']],
]);

export const PEER_NAMES = [...PEER_FLAGS.keys()];

export function fdsatAt(root: string): Solver {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return { name: 'fdsat', version, command: fdsatCommand(root, 'solve') };
}

export function fdsatCommand(root: string, ...args: string[]): string[] {
  return [process.execPath, join(root, 'bin', 'fdsat.js'), ...args];
}

/** The same solver with other flags, given as one text. */
export function withFlags(solver: Solver, flags: string): Solver {
  const command = [...solver.command, ...flags.trim().split(/\s+/)];
  return { name: `${solver.name} ${flags}`, version: undefined, command };
}

/** The named peers, which must be installed, or else all that are. */
export function findPeers(names: string[] | undefined): Solver[] {
  if (!names) {
    return PEER_NAMES.flatMap((name) => installedPeer(name) ?? []);
  }
  return names.map((name) => {
    const peer = installedPeer(name);
    if (!peer) {
      throw new Error(`the peer ${name} is not on PATH`);
    }
    return peer;
  });
}

function installedPeer(name: string): Solver | undefined {
  const flags = PEER_FLAGS.get(name);
  if (!flags) {
    throw new Error(`"${name}" is not a known peer (${PEER_NAMES.join(', ')})`);
  }
  const trial = spawnSync(name, ['--version'], { encoding: 'utf8' });
  if (trial.error) {
    return undefined;
  }
  // MiniSat has no way to tell its version.
  const version = trial.status === 0 ? /\S*\d\S*/.exec(trial.stdout)?.[0] : undefined;
  return { name, version, command: [name, ...flags] };
}

export async function solve(solver: Solver, file: string, timeLimit: number): Promise<Run> {
  const measurement = await measure([...solver.command, file], { timeLimit });
  const answer = ANSWER_BY_EXIT_CODE.get(measurement.exitCode) ?? 'crash';
  return {
    ...measurement,
    solver: solver.name,
    outcome: measurement.timedOut ? 'timeout' : answer,
  };
}
