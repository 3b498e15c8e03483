import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fdsat, run, scratchFolder } from '../support/command.js';
import { hardCnf } from '../support/hard-clauses.js';

const TINY = 'p cnf 2 2\n1 2 0\n-1 0\n';
const ENDLESS = hardCnf(600);

test.each([
  [['--threads', '0'], TINY, 'a whole number from 1 to 256'],
  [['--threads', 'all'], TINY, 'Give "auto"'],
  [['--threads', 'auto', '--proof', 'p.drat'], TINY, '--threads cannot go with --proof: a DRAT'],
  [['--cubes', '--proof', 'p.drat'], TINY, '--cubes cannot go with --proof'],
  [['--threads', '2', '--best-first'], TINY, '--best-first needs --cubes'],
  [['--history-map'], TINY, '--history-map needs --threads'],
  [['--threads', '2'], 'p inccnf\n1 2 0\na 1 0\n', 'cannot answer an iCNF file'],
  [['--threads', '2'], 'p wcnf 1 2 9\n1 1 0\n2 -1 0\n', 'cannot optimize an objective'],
])('%j is refused with the reason', (flags, input, reason) => {
  const { status, stderr } = fdsat(['solve', ...flags], input, scratchFolder());
  expect(stderr).toContain(reason);
  expect(status).toBe(1);
});

test('an easy problem gets the same output as on one thread', () => {
  expect(fdsat(['--threads', 'auto'], TINY)).toEqual(fdsat([], TINY));
});

test.each([[[]], [['--cubes', '--best-first']]])(
  'two threads refute a pigeonhole formula with %j',
  (flags) => {
    const { stdout } = fdsat(['generate', 'pigeonhole', '7', '--to', 'cnf']);
    expect(fdsat(['--threads', '2', '--no-structure', ...flags], stdout).status).toBe(20);
  },
);

test('a time limit ends all threads', () => {
  const { stdout } = fdsat(['--threads', '3', '--time-limit', '1', '--json'], ENDLESS);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'unknown', reason: 'time-limit' });
});

/** Each scenario is interrupted only once a thread runs. The process must then end by itself. */
const PROGRAM = `
async function main() {
  const model = parse(readFileSync(process.argv[1], 'utf8'));
  let worker;
  process.on('worker', (started) => started.on('online', () => (worker = started)));
  async function once(act, options) {
    worker = undefined;
    const onProgress = () => worker && act();
    const result = await solveInParallel(model, { threads: 2, onProgress, ...options }).catch((error) => error);
    return result.reason ?? result.message;
  }
  const controller = new AbortController();
  console.log(await once(() => controller.abort(), { signal: controller.signal }));
  console.log(await once(() => { throw new Error('thrown'); }, { cubes: true }));
  console.log(await once(() => worker.terminate()));
  const starve = () => worker.emit('error', new RangeError('Array buffer allocation failed'));
  console.log(await once(starve, { conflictLimit: 10_000 }));
  const assume = [model.get(1).eq(true), model.get(1).eq(false)];
  console.log((await solveInParallel(model, { assume })).core.length);
  for (const options of [{ threads: 1.5 }, { bestFirst: true }, { thread: 2 }]) {
    console.log(await solveInParallel(model, options).catch((error) => error.name));
  }
}
main();`;

const IMPORTS = [
  ['readFileSync', 'node:fs'],
  ['parse', 'fdsat'],
  ['solveInParallel', 'fdsat/parallel'],
];

test.each(['module', 'commonjs'])('from a %s, no thread outlives an abort or an error', (type) => {
  const file = join(scratchFolder(), 'endless.cnf');
  writeFileSync(file, ENDLESS);
  const imports = IMPORTS.map(([name, from]) =>
    type === 'module'
      ? `import { ${name} } from '${from}';`
      : `const { ${name} } = require('${from}');`,
  );
  const code = imports.join('\n') + PROGRAM;
  const { status, stdout, stderr } = run(process.execPath, [
    `--input-type=${type}`,
    '-e',
    code,
    file,
  ]);
  expect(stderr).toBe('');
  expect(stdout.trim().split('\n')).toEqual([
    'interrupted',
    'thrown',
    'a solver thread ended with code 1',
    'conflict-limit',
    '2',
    'RangeError',
    'RangeError',
    'TypeError',
  ]);
  expect(status).toBe(0);
});
