import { Option } from 'commander';
import {
  ASSUME_FLAG,
  INPUT_FLAGS,
  OUTPUT_FILE_FLAG,
  QUIET_FLAG,
  TIME_LIMIT_FLAG,
  type InputFlags,
  type SearchFlags,
} from './common.js';
import { readCount } from './values.js';

export interface SplitFlags extends InputFlags, Pick<SearchFlags, 'timeLimit' | 'assume'> {
  readonly cubeCount: number;
  readonly output?: string;
  readonly quiet?: boolean;
}

export const SPLIT_FLAGS = [
  new Option('--cube-count <n>', 'about how many open cubes to write')
    .argParser(readCount)
    .default(1024),
  OUTPUT_FILE_FLAG,
  ...INPUT_FLAGS,
  TIME_LIMIT_FLAG,
  ASSUME_FLAG,
  QUIET_FLAG,
];
