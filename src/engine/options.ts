import { InputError } from '../base/errors.js';

interface Switch {
  readonly kind: 'switch';
  readonly default: boolean;
  readonly description: string;
}

interface Integer {
  readonly kind: 'integer';
  readonly default: number;
  readonly min: number;
  readonly max: number;
  readonly description: string;
}

interface Choice<Name extends string = string> {
  readonly kind: 'choice';
  readonly default: Name;
  readonly choices: readonly Name[];
  readonly description: string;
}

export type OptionSpec = Switch | Integer | Choice;

function toggle(byDefault: boolean, description: string): Switch {
  return { kind: 'switch', default: byDefault, description };
}

function integer(byDefault: number, min: number, max: number, description: string): Integer {
  return { kind: 'integer', default: byDefault, min, max, description };
}

/** The first choice is the default. */
function choice<const Name extends string>(choices: Name[], description: string): Choice<Name> {
  return { kind: 'choice', default: choices[0], choices, description };
}

/** The one table behind the options' types, validation, help, reference page and fuzzing. */
export const OPTION_TABLE = {
  seed: integer(0, 0, 2 ** 32 - 1, 'Seed of every random choice'),
  mode: choice(['alternate', 'focused', 'stable'], 'Search mode; the default takes turns'),
  order: choice(['auto', 'activity', 'variable', 'chb'], 'What the stable mode branches on'),
  tieBreaking: toggle(false, 'Favor the atoms of learned clauses of low glue'),
  gradientPhases: toggle(false, 'Guess the first values by gradient descent'),
  restart: choice(['auto', 'glucose', 'luby', 'geometric', 'width', 'never'], 'When to restart'),
  reduceInterval: integer(500, 1, 1e9, 'Conflicts before learned clauses are first thinned out'),
  modeInterval: integer(1000, 1, 1e9, 'Conflicts before the first change of mode'),
  rephaseInterval: integer(1000, 0, 1e9, 'Conflicts before saved values are first reset; 0: never'),
  minimize: toggle(true, 'Drop literals that the rest of a learned clause implies'),
  shrink: toggle(true, "Replace a level's literals in a learned clause by one that implies them"),
  lucky: toggle(true, 'Before searching, try giving all variables the same value'),
  walk: toggle(true, 'Improve the saved values by local search'),
  simplifyInterval: integer(
    2000,
    0,
    1e9,
    'Conflicts before clauses are first simplified; 0: never',
  ),
  eliminate: toggle(true, 'Resolve Booleans away where that adds few clauses'),
  subsume: toggle(true, 'Delete and strengthen clauses that contain another'),
  substitute: toggle(true, 'Merge equivalent literals'),
  probe: toggle(true, 'Look for literals whose propagation fails'),
  vivify: toggle(true, 'Shorten clauses by propagating their negation'),
  xorAsClauses: integer(4, 1, 8, 'XORs up to this length run as clauses'),
  gauss: toggle(true, 'Add XORs up, at the root and for as long as it pays during the search'),
  congruence: toggle(true, 'Merge the outputs of like gates over equivalent inputs'),
  hallSets: toggle(true, 'Prune all-different groups by counting'),
  domainLearning: toggle(true, 'Merge the literals of one variable in a learned clause'),
  valueMasks: toggle(false, 'Keep dense binary constraints between domains as bits'),
  slice: integer(
    100_000,
    50,
    1e9,
    'Integers that a pass over all clauses reads between two pauses',
  ),
  webAssembly: choice(['auto', 'always', 'never'], 'When the hot code runs as WebAssembly'),
  structure: toggle(true, 'Recover the structure that clauses hide, and reason with it'),
  warmUp: integer(
    10,
    0,
    1e9,
    'Ticks of search per literal before structure is looked for; 0: at once',
  ),
  counting: toggle(true, 'Refute groups that need more places than there are'),
  bdd: choice(['off', 'preprocess', 'solve'], 'Eliminate Booleans by binary decision diagrams'),
  stateMachines: toggle(false, 'Run small groups of clauses as state machines'),
  domains: toggle(true, 'Recover finite domains, disequalities and all-different groups'),
  symmetry: toggle(true, 'Try interchangeable values in one order only'),
  optimize: choice(
    ['mixed', 'cores', 'hitting-sets', 'improving'],
    'How to find an optimum; the default takes turns at cores and improving',
  ),
} as const;

export type OptionName = keyof typeof OPTION_TABLE;

export type EngineOptions = {
  readonly [Name in OptionName]: (typeof OPTION_TABLE)[Name]['default'];
};

const SWITCH_WORDS = new Map([
  ['true', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['off', false],
  ['0', false],
]);

/** The defaults with the given changes, each a value or its text. Undefined ones are skipped. */
export function resolveOptions(changes: Readonly<Record<string, unknown>> = {}): EngineOptions {
  const options: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(OPTION_TABLE)) {
    options[name] = spec.default;
  }
  for (const [name, given] of Object.entries(changes)) {
    if (!Object.hasOwn(OPTION_TABLE, name)) {
      throw new InputError({
        message: `there is no option "${name}"`,
        hint: `the options are ${Object.keys(OPTION_TABLE).join(', ')}`,
      });
    }
    if (given !== undefined) {
      options[name] = readValue(name, OPTION_TABLE[name as OptionName], String(given));
    }
  }
  return options as EngineOptions;
}

/** The values that an option takes, in words. */
export function describeRange(spec: OptionSpec): string {
  switch (spec.kind) {
    case 'switch':
      return 'true or false';
    case 'integer':
      return `an integer from ${spec.min} to ${spec.max}`;
    case 'choice':
      return `one of ${spec.choices.join(', ')}`;
  }
}

function readValue(name: string, spec: OptionSpec, text: string): boolean | number | string {
  const value = parseValue(spec, text);
  if (value === undefined) {
    throw new InputError({ message: `${name} must be ${describeRange(spec)}, not "${text}"` });
  }
  return value;
}

function parseValue(spec: OptionSpec, text: string): boolean | number | string | undefined {
  switch (spec.kind) {
    case 'switch':
      return SWITCH_WORDS.get(text);
    case 'integer': {
      const number = /^\d+$/.test(text) ? Number(text) : NaN;
      return number >= spec.min && number <= spec.max ? number : undefined;
    }
    case 'choice':
      return spec.choices.find((name) => name === text);
  }
}
