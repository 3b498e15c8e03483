import { Option } from 'commander';
import { collectTexts, readCount, type QuestionFlags } from './common.js';

export interface ProjectionFlags extends QuestionFlags {
  readonly over?: readonly string[];
  readonly limit?: number;
}

export const OVER_FLAG = new Option(
  '--over <names>',
  'only these variables or arrays, as in "wa,nt" or "1,2,5"',
).argParser(collectTexts);

export const LIMIT_FLAG = new Option('--limit <n>', 'stop at this many solutions').argParser(
  readCount,
);
