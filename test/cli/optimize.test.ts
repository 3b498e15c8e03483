import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { fdsat, startFdsat } from '../support/command.js';

const WCNF = 'h 1 -2 0\n3 -1 0\n4 2 0\n1 -3 0\n10 2 3 0\n';
const ICNF = 'p inccnf\n1 2 0\na -1 0\n-2 0\na -1 0\na 0\n';

/** Seats as many of 14 pigeons as 13 holes allow, which takes clause learning ages to prove. */
function crowdedPigeons() {
  const holes = Array.from({ length: 13 }, (_, hole) => hole);
  const lines = [];
  for (let pigeon = 0; pigeon < 14; pigeon++) {
    const seat = (bird, hole) => 13 * bird + hole + 1;
    lines.push(`1 ${holes.map((hole) => seat(pigeon, hole)).join(' ')} 0`);
    for (let other = 0; other < pigeon; other++) {
      lines.push(...holes.map((hole) => `h -${seat(pigeon, hole)} -${seat(other, hole)} 0`));
    }
  }
  return lines.join('\n');
}

describe('an objective', () => {
  test('in WCNF gets costs, a string of bits and exit code 30', () => {
    const { stdout, status } = fdsat([], WCNF);
    expect(stdout).toMatch(/^(o \d+\n)*o 3\ns OPTIMUM FOUND\nv 110\n$/);
    expect(status).toBe(30);
  });

  test('in OPB may be negative, and hold products', () => {
    const { stdout } = fdsat([], 'min: -3 x1 x2 +1 x1 -1 x3 ;\n+1 ~x2 +1 ~x3 >= 1 ;');
    expect(stdout).toMatch(/o -2\ns OPTIMUM FOUND\nv x1 x2 -x3\n$/);
  });

  test('in a model gets plain text', () => {
    const { stdout, status } = fdsat(['examples/knapsack.fds']);
    expect(stdout).toMatch(
      /found cost 51\noptimal, with cost 51\npacked = false true true true false\n$/,
    );
    expect(status).toBe(0);
  });

  test('survives conversion to OPB', () => {
    const { stdout } = fdsat(['convert', '-', '--to', 'opb'], `${WCNF}2 0\n`);
    expect(fdsat([], stdout).stdout).toContain('o 5\ns OPTIMUM FOUND');
  });

  test('obeys assumptions', () => {
    const answer = (assume) => JSON.parse(fdsat(['--json', '--assume', assume], WCNF).stdout);
    expect(answer('-1')).toMatchObject({
      status: 'optimal',
      cost: 5,
      model: { 1: false, 3: true },
    });
    expect(answer('-1 2')).toMatchObject({ status: 'unsat', core: ['-1', '2'] });
  });

  test('keeps its best model at a limit', () => {
    const { stdout, status } = fdsat(['--json', '--conflict-limit', '50'], crowdedPigeons());
    const { cost, model, ...rest } = JSON.parse(stdout);
    expect([status, rest.status, rest.reason]).toEqual([2, 'unknown', 'conflict-limit']);
    const seated = Object.keys(model).filter((seat) => model[seat]);
    expect(cost).toBe(14 - new Set(seated.map((seat) => Math.floor((seat - 1) / 13))).size);
  });

  test('shows costs at once, and keeps its best model at Ctrl-C', async () => {
    const { child, ended } = startFdsat([]);
    child.stdin.end(crowdedPigeons());
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    const { stdout, status } = await ended;
    expect(stdout).toMatch(/^(o \d+\n)+c interrupted\ns SATISFIABLE\nv [01]{182}\n$/);
    expect(status).toBe(10);
  });
});

describe('iCNF', () => {
  test('gets one answer for each "a" line, and the exit code of the last', () => {
    expect(fdsat(['-q'], ICNF)).toEqual({
      stdout: 's SATISFIABLE\nv -1 2 0\ns UNSATISFIABLE\ns SATISFIABLE\nv 1 -2 0\n',
      stderr: '',
      status: 10,
    });
  });

  test('gets one object a line, with what --assume adds to each', () => {
    const lines = fdsat(['--json', '--assume', '-2'], ICNF).stdout.trimEnd().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { status: 'unsat', core: ['-2', '-1'] },
      { status: 'unsat' },
      { status: 'sat', model: { 1: true, 2: false } },
    ]);
  });

  test('is all of its clauses to other commands, with a warning', () => {
    const { stdout, stderr } = fdsat(['convert', '-', '--to', 'cnf'], ICNF);
    expect(stdout).toBe('p cnf 2 2\n1 2 0\n-2 0\n');
    expect(stderr).toMatch(/"a" lines are ignored/);
  });
});
