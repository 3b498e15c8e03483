import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, run } from '../support/command.js';
import { surfaceOf } from './surface.js';

const SOURCES = [
  'bin',
  'compiler',
  'docs',
  'examples',
  'scripts',
  'src',
  'package.json',
  'tsconfig.json',
  'README.md',
  'LICENSE',
  '.gitignore',
];
const EXAMPLE = 'node_modules/fdsat/examples/party.cnf';
const UNSAT = 'p cnf 1 2\n1 0\n-1 0\n';
const UNSAT_AS_XZ =
  '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAScCBjbmYgMSAyCjEgMAotMSAwCgAAlgCFjKxHTFoAASsTnAlI0h+2830BAAAAAARZWg==';
const IMPORTS = [
  ['module', "import * as fdsat from 'fdsat'; import { load } from 'fdsat/node';"],
  ['commonjs', "const fdsat = require('fdsat'); const { load } = require('fdsat/node');"],
];

/** Has enough work for the compiled code, and says so if that is started. */
const LONG_SOLVE = `
  import { Model } from 'fdsat';
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (...given) {
    const instance = new Instance(...given);
    console.log('WebAssembly');
    return instance;
  };
  const model = new Model({ structure: false });
  const steps = model.array('step', 40, Array(100).keys());
  steps.slice(1).forEach((step, index) => model.add(steps[index].lt(step)));
  console.log(model.solve().status);`;

const WRONG_CALLS = [
  "tiles[0][0].ne('green')",
  "color.in(['red', 'pink'])",
  "color.in('red')",
  'color.eq(q[0])',
  'color.eq(dry)',
  'color.eq(q.length)',
  'size.eq(3)',
  'size.in([1, 3])',
  'color.lt(1)',
  'color.plus(1)',
  "q[0].eq('red')",
  'q[0].lt(color)',
  'q[0].times(q[1])',
  'sum([color])',
  'model.add(sum([dry]))',
  'atMost(1, q)',
  'allDifferent(q[0].plus(q[1]), q[2])',
  "table([color, dry], [['pink', true]])",
  "table([color, dry], [['red']])",
];

const folder = mkdtempSync(join(tmpdir(), 'fdsat-'));
const project = join(folder, 'project');
const installed = join(project, 'node_modules/fdsat');
let archive: string;

function npm(args: string[], cwd: string) {
  const { status, stderr } = run('npm', args, { cwd });
  expect(status, stderr).toBe(0);
}

const node = (...args: string[]) => run(process.execPath, args, { cwd: project });

beforeAll(() => {
  // Packing builds, so it happens in a copy, away from the tests that are using the build.
  const copy = join(folder, 'copy');
  for (const name of SOURCES) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  npm(['pack', '--pack-destination', folder], copy);
  archive = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  npm(['install', '--prefer-offline', '--no-audit', archive], project);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the archive is under 1 MB', () => {
  expect(statSync(archive).size).toBeLessThan(1_000_000);
});

test.each([
  ['publint', '--strict'],
  ['attw', '--no-definitely-typed'],
])('%s finds no fault', (tool, flag) => {
  const { status, stdout, stderr } = run(join(ROOT, 'node_modules/.bin', tool), [archive, flag]);
  expect(status, stdout + stderr).toBe(0);
});

test('the command runs', () => {
  const result = run(join(project, 'node_modules/.bin/fdsat'), [EXAMPLE], { cwd: project });
  expect(result).toEqual({ status: 10, stdout: 's SATISFIABLE\nv 1 -2 3 0\n', stderr: '' });
});

test.each(IMPORTS)('both entries load as %s, and share their classes', (type, imports) => {
  const program = `${imports}
    load('${EXAMPLE}').then((model) => {
      console.log(Object.keys(fdsat).sort().join(' '));
      console.log(String(model instanceof fdsat.Model), model.solve().status);
      return load('missing.cnf');
    }).catch((error) => console.log(String(error instanceof fdsat.InputError)));`;
  expect(node(`--input-type=${type}`, '-e', program)).toEqual({
    status: 0,
    stdout:
      'InputError Model Solver StoppedError allDifferent and atLeast atMost convert exactly iff implies ite not or parse parseFormula range sum table toCnf xor\ntrue sat\ntrue\n',
    stderr: '',
  });
});

test.each(IMPORTS)('the decompressors load as %s', (type, imports) => {
  writeFileSync(join(project, 'unsat.gz'), gzipSync(UNSAT));
  writeFileSync(join(project, 'unsat.xz'), Buffer.from(UNSAT_AS_XZ, 'base64'));
  const program = `${imports}
    for (const path of ['unsat.gz', 'unsat.xz']) {
      load(path).then((model) => console.log(model.solve().status));
    }`;
  const file = type === 'module' ? 'decompress.mjs' : 'decompress.cjs';
  writeFileSync(join(project, file), program);
  expect(node(file)).toEqual({ status: 0, stdout: 'unsat\nunsat\n', stderr: '' });
});

test('the types follow the domains, in both module systems', () => {
  const program = `
    import { Model, allDifferent, atMost, implies, range, sum, table, type BoolVariable, type Variable } from 'fdsat';
    import { load } from 'fdsat/node';
    const model = new Model();
    const color = model.variable('color', ['red', 'green']);
    model.add(implies(model.bool('dry'), color.eq('red')));
    // @ts-expect-error
    color.eq('pink');
    // @ts-expect-error
    model.add(color);
    const dry = model.bool('dry');
    const q = model.array('q', 8, range(1, 8));
    const tiles = model.array('tile', [2, 2], ['red', 'blue']);
    export const flags: BoolVariable[][][] = model.array('flag', [2, 2, 2]);
    export const tile: Variable<'red' | 'blue'> = tiles[0][1];
    model.add(allDifferent(q.map((queen, row) => queen.plus(row).minus(1))));
    model.add(atMost(1, [dry, color.ne(tile), dry.eq(flags[0][0][0])], q[0].lt(q[1].plus(2))));
    model.add(sum([dry, q[0], color.in(['red']), model.get('x')], [3, 2, 1, 1]).ge(q[1].times(2)));
    const size = model.variable('size', [1, 2]);
    model.add(size.eq(q[0].plus(q[1])));
    range(1, 3).forEach((n) => model.add(implies(size.ne(n + 1), size.in([n, 2]))));
    model.add(table([color, dry, q[0].plus(1)], [['red', true, 2]]));
    model.add(model.get<number>('x').le(3));
${WRONG_CALLS.map((call) => `// @ts-expect-error\n${call};`).join('\n')}
    const result = model.solve();
    // @ts-expect-error
    result.value(color);
    export const value: 'red' | 'green' = result.status === 'sat' ? result.value(color) : 'red';
    export const all: Variable[] = [color, size, model.bool('wet')];
    export const loaded: Promise<Model> = load('file.cnf');`;
  const files = ['program.mts', 'program.cts'];
  files.forEach((file) => writeFileSync(join(project, file), program));
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--module', 'node16', '--skipDefaultLibCheck'];
  expect(node(tsc, ...flags, ...files)).toMatchObject({ stdout: '', status: 0 });
});

test('the declarations promise what they always have, and explain it', async () => {
  const { text, undocumented } = surfaceOf(installed);
  await expect(text).toMatchFileSnapshot('surface.txt');
  expect(undocumented).toEqual([]);
});

test('import and require give the same classes', () => {
  const program = `import('fdsat').then(({ Model }) => console.log(String(Model === require('fdsat').Model)))`;
  expect(node('-e', program).stdout).toBe('true\n');
});

test.each(['cjs/index.cjs', 'cjs/trace.cjs', 'esm/index.js', 'esm/trace.js'])(
  '%s needs nothing from Node',
  (entry) => {
    const files = new Set([join(installed, 'dist', entry)]);
    for (const file of files) {
      const code = readFileSync(file, 'utf8');
      for (const [, path] of code.matchAll(
        /(?:\bimport|\} ?from|(?<!\.)require\()["`](.*?)["`]/g,
      )) {
        expect(path).toMatch(/^\./);
        files.add(join(file, '..', path));
      }
    }
    expect(files.size).toBeGreaterThan(1);
  },
);

test('Node runs the engine as WebAssembly unasked', () => {
  expect(node('--input-type=module', '-e', LONG_SOLVE).stdout).toBe('WebAssembly\nsat\n');
});

describe('a Vite build', () => {
  async function bundle(program: string) {
    const input = join(project, 'page.js');
    writeFileSync(input, program);
    const options = { write: false, rolldownOptions: { input } };
    const { output } = await build({ root: project, logLevel: 'error', build: options });
    expect(output).toHaveLength(1);
    const [{ code }] = output;
    writeFileSync(join(project, 'bundle.mjs'), code);
    return { code, printed: node('bundle.mjs').stdout };
  }

  test('of Model leaves out the parser and the WebAssembly, and is under 100 kB', async () => {
    const { code, printed } = await bundle(LONG_SOLVE);
    expect(printed).toBe('sat\n');
    expect(code.includes('performSelfAnalysis')).toBe(false);
    expect(gzipSync(code).length).toBeLessThan(100_000);
  });

  test('has each of them when it is imported', async () => {
    const { code, printed } = await bundle(`import 'fdsat/webassembly';
      import { parse } from 'fdsat';
      console.log(parse('a & !a').solve().status);
      ${LONG_SOLVE}`);
    expect(printed).toBe('unsat\nWebAssembly\nsat\n');
    expect(code.includes('performSelfAnalysis')).toBe(true);
  });
});

test('a stack trace names the class and the method', () => {
  const { stderr } = node('-e', "new (require('fdsat').Model)().variable('x', ['a']).eq('b')");
  expect(stderr).toMatch(/^ +at VariableNode\.eq /m);
  expect(stderr.length).toBeLessThan(2000);
});

test('the engine is bundled with constant bindings', () => {
  const core = readFileSync(join(installed, 'dist/cjs/chunks/core.cjs'), 'utf8');
  expect(core).toContain('const Engine = class');
  expect(core.match(/^var (?!\w+_exports ).*|^const \w+ = require\((?!.*runtime).*/gm)).toBeNull();
});

test("the bundled packages' licenses come along", () => {
  const notices = readFileSync(join(installed, 'dist/cjs/THIRD-PARTY-LICENSES.txt'), 'utf8');
  expect(notices).toMatch(/^commander .*Permission is hereby granted/ms);
  expect(notices).toMatch(/^chevrotain .*Apache License/ms);
});
