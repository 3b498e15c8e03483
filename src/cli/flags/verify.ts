import { Option } from 'commander';
import {
  INPUT_FLAGS,
  OUTPUT_FLAGS,
  TIME_LIMIT_FLAG,
  type InputFlags,
  type OutputFlags,
  type SearchFlags,
} from './common.js';

export interface VerifyFlags extends InputFlags, OutputFlags, Pick<SearchFlags, 'timeLimit'> {
  readonly proof?: string;
  readonly model?: string;
}

export const VERIFY_FLAGS = [
  new Option('--proof <file>', 'a DRAT proof, text or binary').conflicts('model'),
  new Option('--model <file>', "a solver's output, with a solution"),
  ...INPUT_FLAGS,
  TIME_LIMIT_FLAG,
  ...OUTPUT_FLAGS,
];
