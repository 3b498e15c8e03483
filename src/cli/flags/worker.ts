import { Option } from 'commander';
import type { OutputFlags } from './common.js';

export interface WorkerFlags extends Pick<OutputFlags, 'quiet'> {
  readonly redis: string;
}

export const WORKER_FLAGS = [
  new Option(
    '--redis <url>',
    'the server, as redis://[user:password@]host[:port][/database]',
  ).makeOptionMandatory(),
  new Option('-q, --quiet', 'print nothing but a fatal error'),
];
