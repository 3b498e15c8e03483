import { InputError } from '../../base/errors.js';
import { goalOf } from '../../queries/optimize/goal.js';
import type { Source } from '../../queries/source.js';
import type { Finding, SearchSettings } from './find-answer.js';
import type { QuestionFlags } from '../flags/common.js';
import { THREAD_FLAGS } from '../flags/threads.js';
import type { ClusterFlags } from '../flags/cluster.js';

type Flags = QuestionFlags & ClusterFlags;
type Search = (source: Source, settings: SearchSettings) => Promise<Finding>;

/** The search for `--redis` or `--write-cubes`, if either is given. `path` is the input's. */
export function searchElsewhere(flags: Flags, path = '-'): Search | undefined {
  const { redis, writeCubes } = flags;
  if (flags.cubeCount !== undefined && writeCubes === undefined) {
    refuse('--cube-count needs --write-cubes FILE');
  }
  if (redis !== undefined) {
    checkClusterFlags(flags);
    return async (source, settings) => {
      checkSource(source, '--redis');
      const { solveOnCluster } = await import('./solve-on-cluster.js');
      return solveOnCluster(source, redis, settings);
    };
  }
  if (writeCubes !== undefined) {
    checkCubeFlags(flags);
    return async (source, settings) => {
      checkSource(source, '--write-cubes');
      const { writeCubesOf } = await import('./write-cubes.js');
      return writeCubesOf(source, { input: path, output: writeCubes }, settings, flags);
    };
  }
  return undefined;
}

function checkClusterFlags(flags: Flags): void {
  const { proof, writeCubes } = flags;
  const threadFlag = threadFlagIn(flags);
  if (writeCubes !== undefined) {
    refuse('--redis cannot go with --write-cubes, which leaves the solving to another program');
  }
  if (proof !== undefined) {
    refuse('--redis cannot go with --proof: the workers keep no record of what they derive');
  }
  if (threadFlag !== undefined) {
    refuse(
      `--redis cannot go with ${threadFlag}: the workers do the searching`,
      'start one "fdsat worker" for each core',
    );
  }
}

function checkCubeFlags(flags: Flags): void {
  const { proof, cubeCount, json, writeCubes } = flags;
  const threadFlag = threadFlagIn(flags);
  if (proof !== undefined) {
    refuse('--write-cubes cannot go with --proof: it solves nothing, so there is nothing to prove');
  }
  if (threadFlag !== undefined) {
    refuse(
      `--write-cubes cannot go with ${threadFlag}: it solves nothing, and splits on one thread`,
    );
  }
  if (json && writeCubes === '-') {
    refuse('--json and "--write-cubes -" would both write to standard output');
  }
  if (cubeCount === 0) {
    refuse('--cube-count must be 1 or more');
  }
}

function threadFlagIn(flags: Flags): string | undefined {
  return THREAD_FLAGS.find((flag) => flag.attributeName() in flags)?.long;
}

function checkSource({ calls, specification }: Source, flag: string): void {
  if (calls) {
    refuse(
      `${flag} splits one question, and iCNF has one for each "a" line`,
      'write the clauses of one question as DIMACS, and give its literals with --assume',
    );
  }
  if (goalOf(specification)) {
    refuse(
      `${flag} cannot optimize: cubes settle only whether there is a solution`,
      'put a bound on the cost in place of the objective',
    );
  }
}

function refuse(message: string, hint?: string): never {
  throw new InputError({ message, hint });
}
