import { Option } from 'commander';
import { CHOICES, DEFAULT_STRATEGY, type Strategy } from '../../trace/choices.js';
import {
  ASSUME_FLAG,
  INPUT_FLAGS,
  LIMIT_FLAGS,
  type InputFlags,
  type OutputFlags,
  type SearchFlags,
} from './common.js';
import { collectTexts, readCount } from './values.js';

export interface PictureFlags {
  readonly dot?: string;
  readonly svg?: string;
  readonly treeDot?: string;
  readonly treeSvg?: string;
  readonly drawConflict?: number;
}

export interface TraceFlags
  extends
    InputFlags,
    Pick<SearchFlags, 'timeLimit' | 'conflictLimit' | 'assume'>,
    OutputFlags,
    PictureFlags,
    Partial<Strategy> {
  readonly decide?: readonly string[];
  readonly order?: readonly string[];
}

function choiceFlag(name: keyof typeof CHOICES, description: string): Option {
  const flag = new Option(
    `--${name} <name>`,
    `${description}; ${DEFAULT_STRATEGY[name]} by default`,
  );
  return flag.choices(CHOICES[name]);
}

export const TRACE_FLAGS = [
  choiceFlag('mode', 'the algorithm'),
  choiceFlag('branch', 'the branching rule'),
  new Option(
    '--decide <literals>',
    'the first decisions, as in "1 -2" or "wa=red !rain"',
  ).argParser(collectTexts),
  new Option('--order <literals>', 'literals or variables to branch on before any other').argParser(
    collectTexts,
  ),
  choiceFlag('learn', 'where the analysis of a conflict stops'),
  choiceFlag('minimize', 'how learned clauses are shortened'),
  choiceFlag('propagate', 'which unit or falsified clause is taken'),
  new Option('--pure', 'use the pure rule'),
  new Option('--restart <n>', 'restart after every n conflicts').argParser(readCount),
  new Option('--dot <file>', 'write the implication graph with its cut, for Graphviz'),
  new Option('--svg <file>', 'draw the implication graph with its cut'),
  new Option('--draw-conflict <n>', 'the conflict that these show; 1 by default').argParser(
    readCount,
  ),
  new Option('--tree-dot <file>', 'write the search tree, for Graphviz'),
  new Option('--tree-svg <file>', 'draw the search tree'),
  ...INPUT_FLAGS,
  ...LIMIT_FLAGS,
  ASSUME_FLAG,
  // A trace makes no random choice and looks for no structure, so these two always have their way.
  new Option('--seed <n>').argParser(readCount).hideHelp(),
  new Option('--no-structure').hideHelp(),
  new Option('--json', 'print one JSON object, with the steps as "events"'),
  new Option('--stats', 'print the counts of the steps'),
  new Option('-q, --quiet', 'leave out the steps'),
];
