import { InvalidArgumentError, Option } from 'commander';
import { isThreadCount, MAX_THREADS, type ThreadOptions } from '../../parallel/plan.js';
import { PROOF_FLAGS, questionFlags, type QuestionFlags } from './common.js';

export interface SolveFlags extends QuestionFlags, ThreadOptions {
  readonly redis?: string;
}

export const THREAD_FLAGS = [
  new Option(
    '--threads <n|auto>',
    'search on this many threads; auto is one for each core',
  ).argParser(readThreads),
  new Option('--cubes', 'divide the search space among the threads, instead of racing them'),
  new Option('--best-first', 'with --cubes: favor the cubes that seem close to a solution'),
  new Option('--history-map', 'with --threads: steer threads away from where others have been'),
];

export const SOLVE_FLAGS = questionFlags(
  ...PROOF_FLAGS,
  ...THREAD_FLAGS,
  new Option('--redis <url>', 'share the search among the workers that use this Redis server'),
);

function readThreads(text: string): number | 'auto' {
  const threads = /^\d+$/.test(text) ? Number(text) : text;
  if (!isThreadCount(threads)) {
    throw new InvalidArgumentError(`Give "auto", or a whole number from 1 to ${MAX_THREADS}.`);
  }
  return threads;
}
