import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fdsat, startFdsat } from '../support/command.js';

const json = (args, input) => {
  const { status, stdout } = fdsat([...args, '--json'], input);
  return { exit: status, ...JSON.parse(stdout) };
};
const CNF = 'p cnf 3 2\n1 2 0\n-1 3 0\n';

test.each([
  [CNF, '2 3', 'entailed'],
  [CNF, '-2 -> 1 & 3', 'entailed'],
  [CNF, '-1 2', 'not-entailed'],
  [CNF, 'atleast(1, `2`, `3`)', 'entailed'],
  [CNF, '2,3', 'entailed'],
  [CNF, 'atleast(1, 2, 3)', 'entailed'],
  [CNF, 'AtMost(1, 2, 3)', 'not-entailed'],
  ['p cnf 3 2\n-1 0\n-3 0\n', 'sum({1, 3}) = 0', 'entailed'],
  ['p cnf 3 2\n-1 0\n-3 0\n', 'sum(x1 for x1 in {1, 3}) >= 1', 'not-entailed'],
  ['p cnf 3 2\n-1 0\n-3 0\n', 'forall x in {1, 3}: !x', 'entailed'],
  ['p cnf 1 1\nd 1 4\n1=0 1=2 0\n', '1 in {0, 2} & 1 in 0..2', 'entailed'],
  ['p cnf 2 1\nd 1 3\n1=0 2=1 0\n', '1 = 2 -> 2=1', 'entailed'],
  ['* #variable= 2 #constraint= 1\n+1 x1 +1 x2 >= 1 ;', '!x1 -> x2', 'entailed'],
  ['var x in 1..5\nx > 3\nminimize x', 'x = 4', 'not-entailed'],
])('%j entails %s: %s', (input, formula, status) => {
  const answer = json(['entails', '-', formula], input);
  expect(answer).toMatchObject({ exit: 0, status });
  expect('model' in answer).toBe(status === 'not-entailed');
});

test('each list of assumptions may have its closing zero', () => {
  expect(json(['--assume', '1 0', '--assume', '-3 0'], CNF).core).toEqual(['1', '-3']);
});

test('--over takes an element of an array whose name is in backquotes', () => {
  expect(fdsat(['count', '--over', '`a b`[1]'], 'bool `a b`[1..2]').stdout).toBe('2\n');
});

test('errors name the formula or the variable', () => {
  expect(fdsat(['entails', '-', 'a & c'], 'a | b').stderr).toMatch(/^<formula>:1:5: error/);
  expect(fdsat(['count', '--over', '7'], CNF)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no variable 7'),
  });
});

test('backbone lists values, under assumptions too', () => {
  const { values } = json(['backbone', '--assume', '1'], CNF);
  expect(values).toEqual({ 1: [true], 2: [false, true], 3: [true] });
  expect(json(['backbone', '--assume', '1 -3'], CNF)).toMatchObject({ core: ['1', '-3'] });
});

test('count projects, and gives a lower bound when it is stopped', () => {
  expect(json(['count'], 'c p show 1 0\n' + CNF)).toMatchObject({ exit: 0, count: '2' });
  expect(fdsat(['count', '--over', 'p[1, 2],q'], 'bool p[1..2, 1..2], q[1..70]').stdout).toBe(
    `${2n ** 71n}\n`,
  );
  for (const limit of ['--limit', '--conflict-limit']) {
    const answer = json(['count', 'examples/queens.fds', '-D', 'n=8', limit, '30']);
    expect(answer).toMatchObject({ exit: 2, status: 'unknown', atLeast: expect.any(String) });
    expect(answer.count).toBeUndefined();
  }
  expect(json(['count', '--time-limit', '0'], CNF)).toMatchObject({ exit: 2, atLeast: '0' });
});

test('models writes one a line', () => {
  const { status, stdout } = fdsat(['models', '--json', '--over', '3,1'], CNF);
  expect([status, ...stdout.split('\n').sort()]).toEqual([
    0,
    '',
    '{"1":false,"3":false}',
    '{"1":false,"3":true}',
    '{"1":true,"3":true}',
  ]);
  expect(fdsat(['models', '--json', '--limit', '2'], CNF).stdout.match(/\n/g)).toHaveLength(2);
  expect(fdsat(['models', '--over', 'p[1]'], 'bool p[1..2]; p[1]').stdout).toBe(
    'solution 1\np[1] = true\n',
  );
});

test('an endless list ends with its reader, or at the time limit', async () => {
  const { child, ended } = startFdsat(['models', '--json']);
  child.stdin.end('p cnf 100 0\n');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
  expect(fdsat(['models', '--time-limit', '0.3'], 'p cnf 100 0\n')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there may be more'),
  });
});

test('why quotes a compressed pipe, and the assumptions', () => {
  expect(json(['why', '--assume', '1 2 -3'], gzipSync(CNF))).toMatchObject({
    exit: 0,
    status: 'unsat',
    minimal: true,
    conflict: [
      { label: null, line: 3, text: '-1 3 0' },
      { text: '1', assumed: true },
      { text: '-3', assumed: true },
    ],
  });
});
