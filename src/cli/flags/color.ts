import { Option } from 'commander';
import {
  ENGINE_FLAGS,
  LIMIT_FLAGS,
  OUTPUT_FLAGS,
  STRICT_FLAG,
  type InputFlags,
  type OutputFlags,
  type SearchFlags,
} from './common.js';
import { readCount } from './values.js';

export interface ColorFlags
  extends Pick<InputFlags, 'strict'>, Omit<SearchFlags, 'assume'>, OutputFlags {
  readonly colors?: number;
  readonly svg?: string;
}

export const COLOR_FLAGS = [
  new Option('-k, --colors <n>', 'ask only whether this many colors suffice').argParser(readCount),
  new Option('--svg <file>', 'draw the colored graph'),
  STRICT_FLAG,
  ...LIMIT_FLAGS,
  ...ENGINE_FLAGS,
  ...OUTPUT_FLAGS,
];
