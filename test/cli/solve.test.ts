import { describe, expect, test } from 'vitest';
import { fdsat } from '../support/command.js';
import { hardCnf } from '../support/hard-clauses.js';

const SAT = 'p cnf 2 2\n1 0\n-1 -2 0\n';
const UNSAT = 'p cnf 1 2\n1 0\n-1 0\n';
const FINITE = 'p cnf 2 2\nd 1 5\n1=4 0\n-2 0\n';
const HARD = hardCnf(1000);

const json = (args: string[], input: string) => {
  const { status, stdout } = fdsat(['--json', ...args], input);
  return { exit: status, ...JSON.parse(stdout) };
};

describe('competition output', () => {
  test.each([
    [[], SAT, 10, 's SATISFIABLE\nv 1 -2 0\n'],
    [['-'], UNSAT, 20, 's UNSATISFIABLE\n'],
    [['solve', '-'], FINITE, 10, 's SATISFIABLE\nv 1=4 2=0 0\n'],
    [['--format', 'fd'], SAT, 10, 's SATISFIABLE\nv 1=1 2=0 0\n'],
    [[], 'p cnf 0 0\n', 10, 's SATISFIABLE\nv 0\n'],
    [['--conflict-limit', '5'], HARD, 0, 'c stopped by the conflict limit\ns UNKNOWN\n'],
    [['--time-limit', '0.1', '-q'], HARD, 0, 's UNKNOWN\n'],
  ])('%j, case %#', (args, input, status, stdout) => {
    expect(fdsat(args, input)).toEqual({ status, stdout, stderr: '' });
  });

  test('a long model gives each variable once, on short lines', () => {
    const lines = fdsat([], 'p cnf 50000 0\n').stdout.trimEnd().split('\n').slice(1);
    expect(lines.filter((line) => !line.startsWith('v ') || line.length > 80)).toEqual([]);
    const variables = lines
      .flatMap((line) => line.slice(2).split(' '))
      .map((word) => Math.abs(+word));
    expect(variables).toEqual([...Array.from({ length: 50000 }, (_, index) => index + 1), 0]);
  });

  test('--stats prints counters as comments, even when quiet', () => {
    expect(fdsat(['--stats', '-q', '--conflict-limit', '7'], HARD).stdout).toMatch(
      /^c conflicts +7$/m,
    );
  });
});

describe('--json', () => {
  const stats = Object.fromEntries(
    ['conflicts', 'decisions', 'propagations', 'restarts', 'seconds'].map((name) => [
      name,
      expect.any(Number),
    ]),
  );

  test.each([
    [[], SAT, { exit: 0, status: 'sat', model: { 1: true, 2: false } }],
    [[], FINITE, { exit: 0, status: 'sat', model: { 1: 4, 2: 0 } }],
    [['--stats'], UNSAT, { exit: 0, status: 'unsat' }],
    [['--time-limit', '0'], HARD, { exit: 2, status: 'unknown', reason: 'time-limit' }],
    [['--assume', '-2 1!=4'], FINITE, { exit: 0, status: 'unsat', core: ['1!=4'] }],
    [
      ['--assume', '-1,2', '--assume', '3≠0 0'],
      'p cnf 3 0\n',
      { exit: 0, status: 'sat', model: { 1: false, 2: true, 3: true } },
    ],
  ])('%j, case %#', (args, input, expected) => {
    expect(json(args, input)).toEqual({ ...expected, stats });
  });

  test('the same seed repeats a run, and an option changes it', () => {
    const effort = (...args: string[]) => json(args, hardCnf(120)).stats.propagations;
    const first = effort('--seed', '3');
    expect(effort('--set', 'seed=3')).toBe(first);
    expect(effort('--seed', '3', '--set', 'minimize=false')).not.toBe(first);
  });
});

describe('errors', () => {
  test.each([
    [['missing.cnf'], /missing\.cnf/],
    [['examples'], /examples/],
    [['--time-limit', 'soon'], /number of seconds/],
    [['--time-limit', '-1'], /number of seconds/],
    [['--conflict-limit', '1.5'], /whole number/],
    [['--seed', 'x'], /seed must be an integer/],
    [['--set', 'seed'], /option=value/],
    [['--set', '__proto__=1'], /no option "__proto__"/],
    [['--format', 'pdf'], /cnf, fd/],
    [['--jsno'], /Did you mean --json/],
    [['--assume', '3'], /no variable 3/],
    [['--assume', '0 2'], /no variable 0/],
    [['--assume', '1'], /not Boolean/],
    [['--assume', '1=5'], /values 0 to 4/],
    [['--assume', 'x'], /no variable x/],
    [['--assume', '1=x'], /not a literal/],
    [['-D', 'n'], /name=value/],
    [['-D', 'n=1'], /not a model/],
    [['--conflict-limit', '1e400'], /whole number/],
    [['--proof-format', 'text'], /needs --proof/],
    [['--proof', '-'], /name of a file/],
    [['--proof', 'missing/proof'], /missing\/proof/],
  ])('%j', (args, message) => {
    const { status, stdout, stderr } = fdsat(args, FINITE);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at |fault in fdsat/m);
  });

  test('one in the input shows the place, the line and a caret', () => {
    const lines = fdsat([], 'p cnf 2 1\n1\t? 0\n').stderr.split('\n');
    expect(lines[0]).toMatch(/^<stdin>:2:3: error: /);
    expect(lines.slice(1, 3)).toEqual(['  1 ? 0', '    ^']);
  });

  test('the caret keeps its place in a long line', () => {
    const lines = fdsat([], `p cnf 1 1\n${'1 '.repeat(5000)}? 0\n`).stderr.split('\n');
    expect(lines[1][lines[2].indexOf('^')]).toBe('?');
  });

  test.each([
    [[], 'p cnf 1 1\n1 \x1b[2J 0\n'],
    [['\x1b[2J.cnf'], ''],
    [['--\x1b[2J'], ''],
  ])('control characters do not reach the terminal, case %#', (args, input) => {
    const { stderr } = fdsat(args, input);
    expect(stderr).toContain('[2J');
    expect(stderr).not.toContain('\x1b');
  });

  test('a warning goes to standard error, and --strict makes it an error', () => {
    const short = 'p cnf 1 2\n1 0\n';
    expect(fdsat([], short)).toMatchObject({
      status: 10,
      stderr: expect.stringContaining('warning: '),
    });
    expect(fdsat(['--strict'], short)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('error: '),
    });
  });
});

test('--version and --help succeed', () => {
  expect(fdsat(['--version'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
  expect(fdsat(['solve', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('minimize=true'),
  });
});
