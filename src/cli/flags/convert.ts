import { Option } from 'commander';
import {
  CARDINALITY_ENCODINGS,
  DOMAIN_ENCODINGS,
  FORMULA_STYLES,
  TARGET_FORMATS,
} from '../../encode/choices.js';
import type { ConvertOptions } from '../../queries/convert.js';
import { INPUT_FLAGS, OUTPUT_FILE_FLAG, QUIET_FLAG, type InputFlags } from './common.js';

export interface ConvertFlags extends InputFlags, ConvertOptions {
  readonly output?: string;
  readonly quiet?: boolean;
}

/** For every command that writes a problem. */
export const WRITING_FLAGS = [
  OUTPUT_FILE_FLAG,
  new Option('--encoding <name>', 'for domains; direct by default, but fd keeps them').choices([
    ...DOMAIN_ENCODINGS,
    'no-negation',
  ]),
  new Option('--cardinality <name>', 'for counts and sums')
    .choices(CARDINALITY_ENCODINGS)
    .default('auto'),
];

export const CONVERT_FLAGS = [
  new Option('--to <format>', 'the format to write').choices(TARGET_FORMATS).makeOptionMandatory(),
  ...WRITING_FLAGS,
  new Option('--formulas <name>', 'for nested formulas').choices(FORMULA_STYLES).default('tseitin'),
  ...INPUT_FLAGS,
  QUIET_FLAG,
];
