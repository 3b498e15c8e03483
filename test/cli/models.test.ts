import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fdsat, run, scratchFolder } from '../support/command.js';

const COLORS = 'var wa, nt in {red, green}\nbool rain\nwa != nt\nrain <-> wa = red\n';
const OPB = '* #variable= 3 #constraint= 2\n+1 x1 ~x2 >= 1 ;\n+1 x2 +1 x3 = 1 ;\n';
const AND_GATE = 'aag 3 2 0 1 1\n2\n4\n6\n6 2 5\ni0 go\ni1 stop\n';
const PIGEONS = 'var hole[1..4] in 1..3\nalldifferent(hole)\n';
const HAS_DRAT_TRIM = run('drat-trim', []).status !== null;

describe('solve', () => {
  test.each([
    [['--assume', 'rain'], COLORS, 0, 'satisfiable\nwa = red\nnt = green\nrain = true\n'],
    [
      ['--assume', 'wa = red, nt=red'],
      COLORS,
      0,
      'unsatisfiable\nconflicting assumptions: wa = red, nt=red\n',
    ],
    [
      [],
      'var slot[{math, art}] in 1..2\nslot[math] > slot[art]',
      0,
      'satisfiable\nslot[math] = 2\nslot[art] = 1\n',
    ],
    [['--assume', 'wa=red !rain', '-q'], COLORS, 0, 'unsatisfiable\n'],
    [
      ['-D', 'n=3'],
      'param n = 1\nvar q[1..n] in 1..n\nq[1] > q[2] & q[2] > q[3]',
      0,
      'satisfiable\nq = 3 2 1\n',
    ],
    [
      ['--assume', 'c[1, 1, 1]=10 c[2,1,2] = 10'],
      'var c[1..2, 1..1, 1..2] in 9..10\ncount(c[i, 1, j] = 9 for i in 1..2, j in 1..2) = 2',
      0,
      'satisfiable\nc[1] =\n  10  9\nc[2] =\n   9 10\n',
    ],
    [
      ['--conflict-limit', '0'],
      '(a ^ b) & (b ^ c) & (a ^ c)',
      2,
      'unknown\nstopped by the conflict limit\n',
    ],
    [['examples/queens.fds', '--time-limit', '0'], '', 2, 'unknown\nstopped by the time limit\n'],
    [[], '`\x1b[2J`', 0, 'satisfiable\n\ufffd[2J = true\n'],
    [[], OPB, 10, 's SATISFIABLE\nv x1 -x2 x3\n'],
    [['--assume', '~x3'], OPB, 20, 'c conflicting assumptions: ~x3\ns UNSATISFIABLE\n'],
    [[], 'p cnf 2 2\nx1 2 0\n1 0\n', 10, 's SATISFIABLE\nv 1 -2 0\n'],
    [[], 'p knf 2 1\nk 2 -1 2 0\n', 10, 's SATISFIABLE\nv -1 2 0\n'],
    [['--assume', 'go -stop'], AND_GATE, 0, 'satisfiable\ngo = true\nstop = false\n'],
  ])('%j, case %#', (args, input, status, stdout) => {
    expect(fdsat(args, input)).toEqual({ status, stdout, stderr: '' });
  });

  test('JSON has names and values, and no helpers', () => {
    const text =
      'var q[1..1] in {3}\nvar `a"b` in {red}\nbool __proto__\n(__proto__ ^ q[1] = 3) | false';
    expect(fdsat(['--json'], text).stdout).toContain(
      '{"status":"sat","model":{"q[1]":3,"a\\"b":"red","__proto__":false},',
    );
  });

  test.each([
    [['--assume', 'wa=pink'], COLORS, /cannot assume "wa=pink"/],
    [['--assume', '4'], OPB, /no variable 4/],
    [['-D', 'm=1'], COLORS, /no parameter 'm'/],
    [[], 'a &\n& b', /^<stdin>:2:1: error/],
    [[], 'p edge 2 1\ne 1 2\n', /fdsat generate coloring/],
  ])('refuses %j, case %#', (args, input, message) => {
    expect(fdsat(args, input)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('valid', () => {
  test.each([
    ['(a -> b) & (b -> c) -> (a -> c)', 'valid\n'],
    ['a | !a\na -> b', 'invalid; a counterexample:\na = true\nb = false\n'],
    ['var x in 1..3\nx >= 1', 'valid\n'],
    ['p cnf 1 0\n', 'valid\n'],
    ['p cnf 2 2\n1 -1 0\n1 -2 0\n', 'invalid; a counterexample:\n1 = false\n2 = true\n'],
    ['p cnf 1 1\nd 1 3\n1=0 1=2 0\n', 'invalid; a counterexample:\n1 = 1\n'],
    ['p cnf 1 1\nx1 -1 0\n', 'valid\n'],
    ['p knf 2 1\ng 2 -1 1 2 0\n', 'invalid; a counterexample:\n1 = true\n2 = false\n'],
    ['* #variable= 2 #constraint= 1\n+1 x1 -1 x1 x2 >= 0 ;\n', 'valid\n'],
    ['aag 2 1 0 1 1\n2\n5\n4 2 3\n', 'valid\n'],
    ['aag 0 0 0 1 0\n1\n', 'valid\n'],
    ['aag 0 0 0 1 0\n0\n', 'invalid; a counterexample:\n'],
    ['aag 2 1 0 1 1\n2\n4\n4 2 1\n', 'invalid; a counterexample:\ni0 = false\n'],
  ])('%j', (input, stdout) => {
    expect(fdsat(['valid'], input)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test.each([
    [[], { status: 'invalid', model: { a: true, b: false } }],
    [['--assume', 'b'], { status: 'valid', core: ['b'] }],
  ])('as JSON, with %j', (args, expected) => {
    expect(JSON.parse(fdsat(['valid', '--json', ...args], 'a -> b').stdout)).toMatchObject(
      expected,
    );
  });
});

describe('a proof of constraints that are not clauses', () => {
  test('leaves a solution as it would be', () => {
    const text = 'var x[1..3] in 1..3\nalldifferent(x)\nx[1] = 2 ^ x[1] = 5\nx[2] > x[3]';
    expect(fdsat(['--proof', 'proof'], text, scratchFolder()).stdout).toBe(
      'satisfiable\nx = 2 3 1\nno proof was written\n',
    );
  });

  describe.each([
    [[], PIGEONS],
    [['--assume', 'rain wa=green'], COLORS],
    [[], 'p cnf 3 3\nx1 2 0\nx2 3 0\nx1 3 0\n'],
    [['valid'], 'p cnf 1 1\n1 -1 0\n'],
    [['valid'], '(a ^ b) & (b ^ c) -> (a <-> c)'],
  ])('%j, case %#', (args, input) => {
    function prove() {
      const folder = scratchFolder();
      expect(
        fdsat([...args, '--proof', 'proof', '--proof-format', 'text'], input, folder).stdout,
      ).toContain('refutes proof.cnf');
      return join(folder, 'proof');
    }

    test('comes with an unsatisfiable CNF', () => {
      const cnf = readFileSync(`${prove()}.cnf`, 'utf8');
      expect(fdsat(['--strict', '--format', 'cnf'], cnf).status).toBe(20);
    });

    test.skipIf(!HAS_DRAT_TRIM)('passes drat-trim', () => {
      const proof = prove();
      expect(run('drat-trim', [`${proof}.cnf`, proof]).stdout).toContain('s VERIFIED');
    });
  });
});
