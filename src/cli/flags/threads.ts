import { InvalidArgumentError, Option } from 'commander';
import { isThreadCount, MAX_THREADS, type ThreadOptions } from '../../parallel/plan.js';

export type ThreadFlags = ThreadOptions;

export const THREAD_FLAGS = [
  new Option(
    '--threads <n|auto>',
    'search on this many threads; auto is one for each core',
  ).argParser(readThreads),
  new Option('--cubes', 'divide the search space among the threads, instead of racing them'),
  new Option('--best-first', 'with --cubes: favor the cubes that seem close to a solution'),
  new Option('--history-map', 'with --threads: steer threads away from where others have been'),
];

function readThreads(text: string): number | 'auto' {
  const threads = /^\d+$/.test(text) ? Number(text) : text;
  if (!isThreadCount(threads)) {
    throw new InvalidArgumentError(`Give "auto", or a whole number from 1 to ${MAX_THREADS}.`);
  }
  return threads;
}
