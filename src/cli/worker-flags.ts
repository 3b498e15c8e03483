import type { Command, Option } from 'commander';

export const CLUSTER_FLAGS: Option[] = [];

export function addWorkerCommand(_program: Command): void {}
