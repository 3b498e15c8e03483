import { Option } from 'commander';
import { PROOF_FLAGS, questionFlags, type QuestionFlags } from './common.js';
import { collectTexts, readCount } from './values.js';

export interface ProjectionFlags extends QuestionFlags {
  readonly over?: readonly string[];
  readonly limit?: number;
}

const OVER_FLAG = new Option(
  '--over <names>',
  'only these variables or arrays, as in "wa,nt" or "1,2,5"',
).argParser(collectTexts);

/** For `valid` and `entails`. */
export const CLAIM_FLAGS = questionFlags(...PROOF_FLAGS);

export const BACKBONE_FLAGS = questionFlags(OVER_FLAG);

/** For `models` and `count`. */
export const ENUMERATION_FLAGS = questionFlags(
  OVER_FLAG,
  new Option('--limit <n>', 'stop at this many solutions').argParser(readCount),
);

export const WHY_FLAGS = questionFlags();
