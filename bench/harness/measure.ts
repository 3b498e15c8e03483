import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findTimeProgram, peakSoFar, reportedPeak } from './memory.js';

const MEMORY_POLL_MILLISECONDS = 5;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;
const SECONDS_FOR_A_HANG = 600;

const installedTime = findTimeProgram();

/** These two slow down the start of every Node process, and are no part of what is measured. */
const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export interface Measurement {
  /** Wall time of the whole process. */
  seconds: number;
  peakBytes: number | undefined;
  timedOut: boolean;
  /** Null if a signal ended the process. */
  exitCode: number | null;
  output: string;
  errorText: string;
}

interface MeasureOptions {
  /** In seconds. */
  timeLimit: number;
  folder?: string;
  keepOutput?: boolean;
  /** Leaves `time` out, where its own start would blur a short run. */
  bare?: boolean;
}

/** Runs a command in a fresh process. */
export async function measure(command: string[], options: MeasureOptions): Promise<Measurement> {
  const time = options.bare ? undefined : installedTime;
  const [program, ...args] = [...(time?.command ?? []), ...command];
  // A process group of its own lets one signal end both `time` and the command.
  const child = spawn(program, args, {
    cwd: options.folder,
    env: environment,
    detached: process.platform !== 'win32',
    stdio: ['ignore', options.keepOutput ? 'pipe' : 'ignore', 'pipe'],
  });
  // Starting the clock only now leaves out the fork, whose cost grows with this process's size.
  const start = performance.now();
  await once(child, 'spawn');
  const processId = child.pid as number;

  let output = '';
  let errorText = '';
  child.stdout?.setEncoding('utf8').on('data', (text) => (output += text));
  child.stderr?.setEncoding('utf8').on('data', (text) => (errorText += text));

  let polledPeak: number | undefined;
  const poll = (): void => {
    polledPeak = peakSoFar(processId) ?? polledPeak;
  };
  const poller = time ? undefined : setInterval(poll, MEMORY_POLL_MILLISECONDS);

  let timedOut = false;
  const stop = (): void => {
    timedOut = true;
    killGroup(processId);
  };
  const timer = setTimeout(stop, Math.min(options.timeLimit * 1000, LONGEST_TIMER_MILLISECONDS));
  process.on('exit', stop);

  const [exitCode] = await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  process.off('exit', stop);
  clearTimeout(timer);
  clearInterval(poller);
  const peakBytes = time ? reportedPeak(time, errorText) : polledPeak;
  return { seconds, peakBytes, timedOut, exitCode, output, errorText };
}

/** A figure from a run that went wrong means nothing, so any other exit code ends the benchmark. */
export async function measureOrFail(
  command: string[],
  exitCodes: readonly number[],
  options: Partial<MeasureOptions> = {},
): Promise<Measurement> {
  const measurement = await measure(command, { timeLimit: SECONDS_FOR_A_HANG, ...options });
  if (!exitCodes.some((code) => code === measurement.exitCode)) {
    throw new Error(`${command.join(' ')} failed (${describeFailure(measurement)})`);
  }
  return measurement;
}

export async function repeat(
  count: number,
  run: () => Promise<Measurement>,
): Promise<Measurement[]> {
  const runs: Measurement[] = [];
  while (runs.length < count) {
    runs.push(await run());
  }
  return runs;
}

function killGroup(processId: number): void {
  try {
    process.kill(process.platform === 'win32' ? processId : -processId, 'SIGKILL');
  } catch {
    // It ended by itself a moment ago.
  }
}

export function describeFailure({ timedOut, exitCode, errorText }: Measurement): string {
  const firstLine = errorText.trim().split('\n')[0];
  return timedOut ? 'out of time' : `exit code ${exitCode ?? 'none'}: ${firstLine}`;
}
