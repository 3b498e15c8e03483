import { Option } from 'commander';
import { TARGET_FORMATS } from '../../encode/choices.js';
import type { ConvertOptions } from '../../queries/convert.js';
import { SEED_FLAG } from './common.js';
import { WRITING_FLAGS } from './convert.js';

export interface GenerateFlags extends Partial<ConvertOptions> {
  readonly output?: string;
  readonly seed?: string;
  readonly planted?: boolean;
}

export const GENERATE_FLAGS = [
  new Option('--to <format>', 'fd by default, or cnf for a Boolean family').choices(TARGET_FORMATS),
  ...WRITING_FLAGS,
  SEED_FLAG,
  new Option('--planted', 'make the random choices so that there is a solution'),
];
