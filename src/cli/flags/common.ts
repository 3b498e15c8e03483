import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  describeRange,
  OPTION_TABLE,
  resolveOptions,
  type EngineOptions,
} from '../../engine/options.js';
import { FORMAT_NAMES, type ReadOptions } from '../../formats/input.js';

export interface InputFlags extends Pick<ReadOptions, 'format' | 'strict' | 'answersCalls'> {
  readonly define?: Settings;
}

type Settings = Readonly<Record<string, string>>;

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

export const INPUT_FLAGS = [
  new Option('--format <name>', 'read the input as this format').choices(FORMAT_NAMES),
  new Option('--strict', 'treat warnings about the input as errors'),
  new Option('-D, --define <name=value>', "set a model's parameter; may be repeated").argParser(
    settingCollector('name=value, such as n=8'),
  ),
];

export const SEARCH_FLAGS = [
  new Option('--time-limit <seconds>', 'stop after this long, reading included').argParser(
    readSeconds,
  ),
  new Option('--conflict-limit <n>', 'stop after this many conflicts').argParser(readCount),
  new Option('--seed <n>', 'seed of every random choice'),
  new Option('--assume <literals>', 'hold these true, as in "1 -2" or "wa=red !rain"').argParser(
    collectTexts,
  ),
  new Option('--no-structure', 'search only, without looking for hidden structure'),
  new Option('--set <option=value>', 'change an engine option; may be repeated').argParser(
    settingCollector('option=value, such as seed=7'),
  ),
];

export const PROOF_FLAGS = [
  new Option('--proof <file>', 'write a DRAT proof if the answer is unsatisfiable'),
  new Option('--proof-format <name>', 'binary unless told otherwise').choices(['binary', 'text']),
];

export const OUTPUT_FLAGS = [
  new Option('--json', 'print one JSON object; exit 0 if answered, 2 if stopped'),
  new Option('--stats', "print the engine's counters"),
  new Option('-q, --quiet', 'leave out comments and the progress line'),
];

export function addFlags(command: Command, flags: readonly Option[]): void {
  for (const flag of flags) {
    command.addOption(flag);
  }
}

/** Without a file, a pipe is read. At a terminal, the command's help ends the run instead. */
export function inputOf(command: Command, file: string | undefined): string {
  if (file === undefined && process.stdin.isTTY) {
    command.help({ error: true });
  }
  return file ?? '-';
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

function readSeconds(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
    throw new InvalidArgumentError('Give a number of seconds, such as 60 or 0.5.');
  }
  return Number(text);
}

export function readCount(text: string): number {
  if (!/^\d+(e\d+)?$/i.test(text)) {
    throw new InvalidArgumentError('Give a whole number, such as 10000.');
  }
  return Number(text);
}

export function collectTexts(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function settingCollector(form: string): (text: string, earlier?: Settings) => Settings {
  return (text, earlier) => {
    const equalsSign = text.indexOf('=');
    if (equalsSign < 1) {
      throw new InvalidArgumentError(`Write it as ${form}.`);
    }
    return { ...earlier, [text.slice(0, equalsSign)]: text.slice(equalsSign + 1) };
  };
}
