import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fdsat, run, scratchFolder, startFdsat } from '../support/command.js';

const VERIFIED = { status: 0, stdout: 'verified\n', stderr: '' };
const isInstalled = (solver: string) => run(solver, ['--help']).status !== null;

function fileWith(content: string | Buffer) {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, content);
  return path;
}

const pigeons = (...sizes: string[]) =>
  fileWith(fdsat(['generate', 'pigeonhole', ...sizes, '--to', 'cnf']).stdout);

describe('verify --proof', () => {
  test.each([
    ['binary', 'p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n'],
    ['text', readFileSync('examples/pigeons.cnf', 'utf8')],
    ['binary', 'p cnf 3 3\nx 1 2 0\nx 2 3 0\nx 1 3 0\n'],
    ['text', 'var p[1..5] in 1..4\nalldifferent(p[i] for i in 1..5)\nbranch p[1] < p[2]'],
    ['binary', 'bool a, b, c\nminimize count(a & b, c)\ncount(a, b, c) = 2\na ^ b ^ c'],
  ])('accepts our own %s proof for %j', (format, text) => {
    const input = fileWith(text);
    const proof = `${input}.drat`;
    fdsat([input, '--proof', proof, '--proof-format', format]);
    expect(fdsat(['verify', input, '--proof', proof])).toEqual(VERIFIED);
  });

  test('reads a compressed proof, and one from a pipe', () => {
    const input = fileWith('1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n');
    expect(fdsat(['verify', input, '--proof', fileWith(gzipSync('1 0\n0\n'))])).toEqual(VERIFIED);
    expect(fdsat(['verify', input, '--proof', '-'], 'a\x02\0a\0')).toEqual(VERIFIED);
  });

  for (const solver of ['cadical', 'kissat']) {
    test.skipIf(!isInstalled(solver)).each(['--quiet', '--no-binary'])(
      `accepts ${solver}'s proof with %s, but not once either file is corrupted`,
      (form) => {
        const input = pigeons('7');
        const proof = `${input}.drat`;
        expect(run(solver, [form, input, proof]).status).toBe(20);
        expect(fdsat(['verify', input, '--proof', proof])).toEqual(VERIFIED);

        const bytes = readFileSync(proof);
        const half = fileWith(bytes.subarray(0, bytes.length >> 1));
        expect(fdsat(['verify', input, '--proof', half]).status).toBe(3);
        const satisfiable = readFileSync(input, 'utf8').replace(/^1 2 3 4 5 6 7 0$/m, '1 -1 0');
        expect(fdsat(['verify', '-', '--proof', proof], satisfiable).status).toBe(3);
      },
    );
  }

  test('rejects with exit code 3 and a reason', () => {
    const args = ['verify', 'examples/party.cnf', '--proof', fileWith('0\n1 2')];
    const reason =
      'step 1, the empty clause, does not follow by unit propagation; the file is cut short, inside a step';
    expect(fdsat(args)).toEqual({ status: 3, stdout: `rejected\n${reason}\n`, stderr: '' });
    const { status, stdout } = fdsat([...args, '--json']);
    expect([status, JSON.parse(stdout)]).toMatchObject([3, { status: 'rejected', reason }]);
  });

  test('stops at the time limit while it waits for the proof', async () => {
    const args = ['verify', 'examples/party.cnf', '--proof', '-', '--time-limit', '0.3', '--json'];
    const { status, stdout } = await startFdsat(args).ended;
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'unknown', reason: 'time-limit' });
  });
});

describe('verify --model', () => {
  const examples = ['party.cnf', 'meetings.cnf', 'australia.fds', 'sudoku.fds'];
  test.each([
    ...examples.map((name) => readFileSync(`examples/${name}`, 'utf8')),
    '* #variable= 3 #constraint= 1\nmin: +2 x1 +3 x3 ;\n+2 x1 x2 +1 x3 >= 2 ;\n',
    'bool busy[{ann, `jo e`}, 1..2, {3, 7}]\nbusy[ann, 2, 7]',
    'aag 3 2 0 1 1\n2\n4\n6\n6 2 5\n',
    'var x in 1..5\nbool b\nb -> x < 3\nmaximize x + 4 * b',
  ])('accepts our own output for input %#', (text) => {
    const input = fileWith(text);
    for (const style of ['--stats', '--json']) {
      const answer = fdsat([input, style]).stdout;
      expect(fdsat(['verify', input, '--model', '-', '-q'], answer)).toEqual(VERIFIED);
    }
  });

  test.skipIf(!isInstalled('cadical'))("accepts CaDiCaL's output", () => {
    const input = pigeons('9', '9');
    const answer = run('cadical', [input]).stdout;
    expect(fdsat(['verify', input, '--model', '-'], answer)).toEqual(VERIFIED);
  });

  test('names the violated constraint', () => {
    const input = fileWith('bool a, b\na | b\n"not both": !(a & b)\n');
    expect(fdsat(['verify', input, '--model', '-'], 'a = true\nb = true\n')).toEqual({
      status: 3,
      stdout: 'rejected\nthe model violates "not both", line 3: !(a & b)\n',
      stderr: '',
    });
  });
});

test.each([
  [[], '', 'needs --proof FILE or --model FILE'],
  [['--proof', 'a', '--model', 'b'], '', 'cannot be used with'],
  [['--proof', 'missing.drat'], '', 'missing.drat'],
  [['--proof', '-'], '1 0\n2 x 0\n', '<stdin>:2:3: error: expected a literal'],
  [['--model', '-'], 'v 1 --2 0\n', '<stdin>:1:1: error: expected a literal'],
])('verify %j is an error', (args, input, message) => {
  expect(fdsat(['verify', 'examples/party.cnf', ...args], input)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
