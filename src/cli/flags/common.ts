import { Option } from 'commander';
import {
  describeRange,
  OPTION_TABLE,
  resolveOptions,
  type EngineOptions,
} from '../../engine/options.js';
import { PROBLEM_FORMATS, type ReadOptions } from '../../formats/input.js';
import { collectTexts, readCount, readSeconds, settingCollector, type Settings } from './values.js';

export interface InputFlags extends Pick<ReadOptions, 'format' | 'strict'> {
  readonly define?: Settings;
}

export interface SearchFlags {
  readonly timeLimit?: number;
  readonly conflictLimit?: number;
  readonly seed?: string;
  readonly assume?: readonly string[];
  readonly structure?: boolean;
  readonly set?: Settings;
}

export interface ProofFlags {
  readonly proof?: string;
  readonly proofFormat?: 'binary' | 'text';
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly stats?: boolean;
  readonly quiet?: boolean;
}

export type QuestionFlags = InputFlags & SearchFlags & ProofFlags & OutputFlags;

export const STRICT_FLAG = new Option('--strict', 'treat warnings about the input as errors');

export const INPUT_FLAGS = [
  new Option('--format <name>', 'read the input as this format').choices(PROBLEM_FORMATS),
  STRICT_FLAG,
  new Option('-D, --define <name=value>', "set a model's parameter; may be repeated").argParser(
    settingCollector('name=value, such as n=8'),
  ),
];

export const TIME_LIMIT_FLAG = new Option(
  '--time-limit <seconds>',
  'stop after this long, reading included',
).argParser(readSeconds);

export const LIMIT_FLAGS = [
  TIME_LIMIT_FLAG,
  new Option('--conflict-limit <n>', 'stop after this many conflicts').argParser(readCount),
];

export const ASSUME_FLAG = new Option(
  '--assume <literals>',
  'hold these true, as in "1 -2" or "wa=red !rain"',
).argParser(collectTexts);

export const SEED_FLAG = new Option('--seed <n>', 'seed of every random choice');

export const SET_FLAG = new Option(
  '--set <option=value>',
  'change an engine option; may be repeated',
).argParser(settingCollector('option=value, such as seed=7'));

export const ENGINE_FLAGS = [
  SEED_FLAG,
  new Option('--no-structure', 'search only, without looking for hidden structure'),
  SET_FLAG,
];

export const PROOF_FLAGS = [
  new Option('--proof <file>', 'write a DRAT proof if the answer is unsatisfiable'),
  new Option('--proof-format <name>', 'binary unless told otherwise').choices(['binary', 'text']),
];

export const JSON_FLAG = new Option('--json', 'print JSON, for scripts');

export const QUIET_FLAG = new Option('-q, --quiet', 'leave out remarks and the progress line');

export const OUTPUT_FLAGS = [
  JSON_FLAG,
  new Option('--stats', 'print counters of the work done'),
  QUIET_FLAG,
];

export const OUTPUT_FILE_FLAG = new Option(
  '-o, --output <file>',
  'write here instead of to standard output',
);

/** Those of a command that has the engine answer a question about a file. */
export function questionFlags(...own: readonly Option[]): Option[] {
  return [...INPUT_FLAGS, ...LIMIT_FLAGS, ASSUME_FLAG, ...ENGINE_FLAGS, ...own, ...OUTPUT_FLAGS];
}

export function engineOptionsFrom({ seed, structure, set }: SearchFlags): EngineOptions {
  return resolveOptions({ seed, structure, ...set });
}

export function describeEngineOptions(): string {
  const entries = Object.entries(OPTION_TABLE).map(
    ([name, spec]) =>
      `  ${name}=${spec.default}  (${describeRange(spec)})\n      ${spec.description}`,
  );
  return `\nEngine options for --set, with their defaults:\n${entries.join('\n')}`;
}
