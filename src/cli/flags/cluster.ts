import { Option, type Command } from 'commander';
import { readCount, type OutputFlags } from './common.js';

export interface ClusterFlags {
  readonly redis?: string;
  readonly writeCubes?: string;
  readonly cubeCount?: number;
}

export interface WorkerFlags extends Pick<OutputFlags, 'quiet'> {
  readonly redis: string;
}

export const DEFAULT_CUBE_COUNT = 1024;

// A URL has no parser here, because Commander quotes what a parser refuses, password and all.
export const CLUSTER_FLAGS: Option[] = [
  new Option('--redis <url>', 'share the search among the workers that use this Redis server'),
  new Option('--write-cubes <file>', 'split the problem and write it as iCNF, without solving it'),
  new Option(
    '--cube-count <n>',
    `about how many cubes to write; ${DEFAULT_CUBE_COUNT} unless told otherwise`,
  ).argParser(readCount),
];

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('serve "fdsat solve FILE --redis URL" until stopped; start one for each core')
    .requiredOption(
      '--redis <url>',
      'the server, as redis://[user:password@]host[:port][/database]',
    )
    .option('-q, --quiet', 'print nothing but a fatal error')
    .action(async (flags: WorkerFlags) => {
      const { worker } = await import('../commands/worker.js');
      process.exitCode = await worker(flags);
    });
}
