import { describe, expect, test } from 'vitest';
import { fdsat } from '../support/command.js';

const REASON = '15 groups each need one of 14 places';
const pigeons = () => fdsat(['generate', 'pigeonhole', '14', '--to', 'cnf']).stdout;

describe('a refutation by counting', () => {
  test('gives its reason in every style of output', () => {
    const cnf = pigeons();
    expect(fdsat([], cnf)).toEqual({
      status: 20,
      stdout: `c ${REASON}\ns UNSATISFIABLE\n`,
      stderr: '',
    });
    expect(fdsat(['-q'], cnf).stdout).toBe('s UNSATISFIABLE\n');
    expect(JSON.parse(fdsat(['--json', '--assume', '1'], cnf).stdout)).toMatchObject({
      status: 'unsat',
      reason: REASON,
      core: [],
    });
    const model = 'var hole[1..15] in 1..14\nalldifferent(hole)';
    expect(fdsat(['--set', 'warmUp=0'], model).stdout).toBe(`unsatisfiable\n${REASON}\n`);
  });

  test('is not looked for with --no-structure', () => {
    const { stdout } = fdsat(
      ['--no-structure', '--set', 'warmUp=0', '--conflict-limit', '100'],
      pigeons(),
    );
    expect(stdout).toBe('c stopped by the conflict limit\ns UNKNOWN\n');
  });
});

describe('inspect', () => {
  test('shows sizes, what was recovered, and the refutation', () => {
    const { status, stdout } = fdsat(['inspect', '--json'], pigeons());
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      format: 'cnf',
      sizes: { variables: 210, booleans: 210, clauses: 15 + 15 * 91 + 14 * 105, xors: 0 },
      recovered: { atMostOneGroups: 29 },
      refutation: REASON,
    });
  });

  test("counts a model's constraints", () => {
    const { sizes } = JSON.parse(fdsat(['inspect', 'examples/queens.fds', '--json']).stdout);
    expect(sizes).toMatchObject({ variables: 8, domainValues: 64, allDifferentGroups: 3 });
  });

  test('says when it was stopped', () => {
    const { status, stdout } = fdsat(['inspect', 'examples/queens.fds', '--time-limit', '0']);
    expect([status, stdout]).toEqual([2, 'stopped by the time limit\n']);
  });
});
