// Users' scripts rely on all that is listed here. Add to it on purpose, and take nothing away.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { fdsat, ROOT } from '../support/command.js';

const INPUT = '--format --strict -D --define';
const LIMITS = '--time-limit --conflict-limit';
const ENGINE = '--seed --no-structure --set';
const OUTPUT = '--json --stats -q --quiet';
const QUESTION = `${INPUT} ${LIMITS} --assume ${ENGINE} ${OUTPUT}`;
const PROOF = '--proof --proof-format';
const WRITING = '--to -o --output --encoding --cardinality';

/** Each command's flags, and the page that has those that docs/cli.md does not. */
const COMMANDS = {
  solve: ['cli', `${QUESTION} ${PROOF} --threads --cubes --best-first --history-map --redis`],
  valid: ['cli', `${QUESTION} ${PROOF}`],
  entails: ['questions', `${QUESTION} ${PROOF}`],
  backbone: ['questions', `${QUESTION} --over`],
  models: ['questions', `${QUESTION} --over --limit`],
  count: ['questions', `${QUESTION} --over --limit`],
  why: ['questions', QUESTION],
  inspect: ['cli', `${INPUT} --time-limit --seed --set --json -q --quiet`],
  verify: ['proofs', `--proof --model ${INPUT} --time-limit ${OUTPUT}`],
  trace: [
    'trace',
    `--mode --branch --decide --order --learn --minimize --propagate --pure --restart --dot --svg
     --draw-conflict --tree-dot --tree-svg ${INPUT} ${LIMITS} --assume --seed --no-structure ${OUTPUT}`,
  ],
  color: ['coloring', `-k --colors --svg --strict ${LIMITS} ${ENGINE} ${OUTPUT}`],
  convert: ['convert', `${WRITING} --formulas ${INPUT} -q --quiet`],
  split: ['cluster', `--cube-count -o --output ${INPUT} --time-limit --assume -q --quiet`],
  generate: ['generate', `${WRITING} --seed --planted`],
  worker: ['cluster', '--redis -q --quiet'],
};

const words = (text: string) => text.split(/\s+/).sort();
const page = (name: string) => readFileSync(join(ROOT, `docs/${name}.md`), 'utf8');

test('the commands and their flags are these, and the manual has each', () => {
  vi.stubGlobal('PACKAGE_VERSION', '0');
  const { commands } = createProgram();
  vi.unstubAllGlobals();
  expect(commands.map((command) => command.name())).toEqual(Object.keys(COMMANDS));
  for (const command of commands) {
    const [topic, promised] = COMMANDS[command.name()];
    const flags = command.options.flatMap(({ short, long }) => (short ? [short, long] : [long]));
    expect(flags.sort()).toEqual(words(promised));
    const documented = (page('cli') + page(topic)).match(/(?<=`)--?[a-zA-Z][\w-]*/g);
    expect(documented).toEqual(expect.arrayContaining(flags));
    expect(page('cli')).toContain(`\`fdsat ${command.name()} `);
  }
});

const STATS = 'conflicts decisions propagations restarts seconds';
const TRACE_STATS = `${STATS} backtracks entailments resolutions learned learnedLiterals`;

test.each([
  ['solve party.cnf', 0, 'sat', 'model stats'],
  ['solve party.cnf --assume -1', 0, 'unsat', 'core stats'],
  ['solve knapsack.fds', 0, 'optimal', 'cost model stats'],
  ['solve queens.fds --time-limit 0', 2, 'unknown', 'reason stats'],
  ['valid formula.fds', 0, 'invalid', 'model stats'],
  ['entails party.cnf 1', 0, 'entailed', 'stats'],
  ['backbone party.cnf', 0, 'sat', 'values stats'],
  ['count party.cnf', 0, 'sat', 'count stats'],
  ['count party.cnf --time-limit 0', 2, 'unknown', 'reason atLeast stats'],
  ['why pigeons.cnf', 0, 'unsat', 'conflict minimal stats'],
  ['inspect pigeons.cnf', 0, undefined, 'format sizes recovered refutation'],
  ['inspect queens.fds --time-limit 0', 2, 'unknown', 'reason'],
  ['verify party.cnf --proof -', 3, 'rejected', 'reason stats'],
  ['trace party.cnf', 0, 'sat', 'events model stats'],
  ['color australia.edges', 0, 'optimal', 'lowerBound cost model stats'],
])('%s --json exits with %i, and has the status %s and %s', (line, exitCode, status, fields) => {
  const result = fdsat([...line.split(' '), '--json'], '', join(ROOT, 'examples'));
  const { status: given, ...rest } = JSON.parse(result.stdout);
  expect([result.status, given, Object.keys(rest).sort()]).toEqual([
    exitCode,
    status,
    words(fields),
  ]);
  if (rest.stats) {
    expect(Object.keys(rest.stats).sort()).toEqual(words(rest.events ? TRACE_STATS : STATS));
  }
});
