import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fdsat, ROOT, run, scratchFolder, startFdsat } from '../support/command.js';
import { cnfFile, pigeonFile } from '../trace/instances.js';

const TEXTBOOK = cnfFile('(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)');

const json = (args, input) => JSON.parse(fdsat(['trace', '--json', ...args], input).stdout);

function startOnPigeons(...flags) {
  const started = startFdsat(['trace', ...flags]);
  started.child.stdin.end(pigeonFile(16));
  return started;
}

describe('fdsat trace', () => {
  test('gives events with their lines, a model and the backtracks', () => {
    const { status, events, model, stats } = json(['--decide', '-21 -31 -1'], TEXTBOOK);
    expect(events[3]).toMatchObject({ literal: '-2', clause: { name: 'C1', line: 2 } });
    expect([status, Object.keys(model).length, stats.backtracks]).toEqual(['sat', 31, 1]);
  });

  test('leaves the events out under -q', () => {
    expect(json(['-q'], pigeonFile(5))).toEqual({
      status: 'unsat',
      stats: expect.objectContaining({ backtracks: 49, conflicts: 50 }),
    });
  });

  test.each([
    ['opb', '* #variable= 2 #constraint= 2\n+2 x1 +1 x2 >= 3;\n-1 x2 >= 0;\n', [], 'unsat'],
    ['aiger', 'aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n', [], 'sat'],
    ['XORs', 'p cnf 2 1\nx 1 2 0\n', ['--assume', '1 2'], 'unsat'],
    ['no clauses', 'p cnf 0 0\n', [], 'sat'],
  ])('reads %s', (_, input, flags, status) => {
    expect(json(flags, input).status).toBe(status);
  });

  test('exits 2 at a limit', () => {
    const { status, stdout } = fdsat(['trace', '--conflict-limit', '2'], pigeonFile(5));
    expect(status).toBe(2);
    expect(stdout).toMatch(/\nunknown\nstopped by the conflict limit\n$/);
  });

  test('ends its JSON in good order on Ctrl-C', async () => {
    const { child, ended } = startOnPigeons('--json');
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    expect([status, JSON.parse(stdout).reason]).toEqual([2, 'interrupted']);
  });

  test('ends quietly when its reader leaves', async () => {
    const { child, ended } = startOnPigeons();
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  test('draws both pictures, in which names stay text', () => {
    const folder = scratchFolder();
    const name = '`<script>"\\N&lt;`';
    const flags = '--dot g.dot --svg g.svg --tree-dot t.dot --tree-svg t.svg'.split(' ');
    const input = `${name} -> a; ${name} -> !a`;
    expect(fdsat(['trace', '-q', '--decide', name, ...flags], input, folder).stderr).toBe('');
    const read = (file) => readFileSync(join(folder, file), 'utf8');
    expect(read('g.dot')).toContain('cluster_cut');
    expect(read('t.dot')).toMatch(/^digraph search/);
    for (const file of ['g.svg', 't.svg']) {
      expect(read(file)).toContain('&lt;script&gt;&quot;\\N&amp;lt;');
    }
  });

  test('draws the conflict that is asked for', () => {
    const folder = scratchFolder();
    fdsat(['trace', '-q', '--dot', 'g.dot', '--draw-conflict', '3'], pigeonFile(4), folder);
    expect(readFileSync(join(folder, 'g.dot'), 'utf8')).toContain('the cut gives L3');
  });

  test.each([
    [['--decide', '40', '--svg', 'g.svg'], 'cannot decide "40": there is no variable 40'],
    [['--mode', 'fast'], 'Allowed choices are cdcl, learn, dpll, resolution'],
    [['--draw-conflict', '2', '--tree-dot', 't'], '--draw-conflict needs --dot FILE or --svg FILE'],
    [['--dot', 'in.cnf'], '--dot would overwrite the input'],
    [['--dot', 'g', '--svg', 'g'], '--svg would overwrite another picture'],
  ])('refuses %j, and leaves no file', (flags, message) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'in.cnf'), TEXTBOOK);
    const result = fdsat(['trace', 'in.cnf', ...flags], '', folder);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
    expect(readdirSync(folder)).toEqual(['in.cnf']);
  });

  test('warns of a flag that the mode has no use for', () => {
    const { stderr } = fdsat(['trace', '--mode', 'dpll', '--learn', 'last-uip'], TEXTBOOK);
    expect(stderr).toContain('--learn has no effect with --mode dpll');
  });
});

describe('docs/trace.md', () => {
  const page = readFileSync(join(ROOT, 'docs/trace.md'), 'utf8');

  test('shows what the command prints', () => {
    const [, input] = /```fds\n(.*?)```/s.exec(page);
    const [, decide, stdout] = /\$ fdsat trace \S+ --decide "(.*?)"\n(.*?)```/s.exec(page);
    expect(fdsat(['trace', '--decide', decide], input)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('has a program that prints what its comments say', () => {
    const [, input] = /```js\n(.*?)```/s.exec(page);
    const stdout = [...input.matchAll(/console\.log.*; \/\/ (.*\n)/g)]
      .map(([, line]) => line)
      .join('');
    const result = run(process.execPath, ['--input-type=module'], { input });
    expect(result).toEqual({ status: 0, stdout, stderr: '' });
  });
});
