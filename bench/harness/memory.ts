import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const KIBIBYTE = 1024;

/** A `time` program, which reports its child's peak resident memory on standard error. */
interface TimeProgram {
  command: string[];
  report: RegExp;
  bytesPerUnit: number;
}

const TIME_PROGRAMS: TimeProgram[] = [
  {
    command: ['time', '-q', '-f', 'peak KiB %M'],
    report: /peak KiB (\d+)/,
    bytesPerUnit: KIBIBYTE,
  },
  {
    command: ['time', '-l'],
    report: /(\d+) +maximum resident set size/,
    bytesPerUnit: process.platform === 'darwin' ? 1 : KIBIBYTE,
  },
];

/** GNU's or BSD's `time`, if either is installed. */
export function findTimeProgram(): TimeProgram | undefined {
  return TIME_PROGRAMS.find(({ command: [program, ...flags], report }) => {
    const trial = spawnSync(program, [...flags, 'true'], { encoding: 'utf8' });
    return trial.status === 0 && report.test(trial.stderr);
  });
}

export function reportedPeak(time: TimeProgram, errorText: string): number | undefined {
  const match = time.report.exec(errorText);
  return match ? Number(match[1]) * time.bytesPerUnit : undefined;
}

/** The peak so far of a running process, in bytes, where there is a /proc to ask. */
export function peakSoFar(processId: number): number | undefined {
  try {
    const match = /VmHWM:\s*(\d+) kB/.exec(readFileSync(`/proc/${processId}/status`, 'utf8'));
    return match ? Number(match[1]) * KIBIBYTE : undefined;
  } catch {
    return undefined;
  }
}
