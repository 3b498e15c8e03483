import { expect, test } from 'vitest';
import { fdsat, scratchFolder } from '../support/command.js';

// The address is no URL, so a refusal that failed to come could not reach any server either.
test.each([
  ['--redis none --proof p', '', 'cannot go with --proof'],
  ['--redis none --threads 2', '', 'cannot go with --threads'],
  ['--redis none', 'p inccnf\n1 0\na 1 0\n', 'iCNF has one for each'],
  ['--redis none', 'p wcnf 1 1\n1 1 0\n', 'cannot optimize'],
  ['--redis none', 'p cnf 0 0\n', 'is not a URL'],
])('%s is refused on %j', (flags, input, reason) => {
  const result = fdsat(['-', ...flags.split(' ')], input, scratchFolder());
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(reason) });
});

test.each([
  [['count', '--redis=redis://:secret@127.0.0.1:1']],
  [['entails', 'examples/party.cnf', '--redis=redis://:secret@127.0.0.1:1']],
  [['redis://user:secret@127.0.0.1:1']],
])('a password in the misplaced URL of %j is not printed', (args) => {
  const { status, stderr } = fdsat(args);
  expect(status).toBe(1);
  expect(stderr).toContain('***@127.0.0.1');
  expect(stderr).not.toContain('secret');
});

test('a line of the input is quoted as it is, whatever URL it holds', () => {
  const line = '1 redis://user@host 0';
  expect(fdsat([], `p cnf 1 1\n${line}\n`).stderr.split('\n').slice(0, 3)).toEqual([
    '<stdin>:2:3: error: expected a literal, but found "redis://user@host"',
    `  ${line}`,
    '    ^',
  ]);
});
