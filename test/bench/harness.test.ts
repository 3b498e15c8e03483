import { describe, expect, it } from 'vitest';
import { measure } from '../../bench/harness/measure.js';
import { findFaults, meanRatio, median } from '../../bench/harness/score.js';
import { findPeers, solve } from '../../bench/harness/solvers.js';

const run = (solver, outcome, seconds = 1) => ({
  solver,
  outcome,
  seconds,
  exitCode: 1,
  errorText: 'bad\nmore',
});
const script = (code) => ({
  name: 'script',
  version: '1',
  command: [process.execPath, '-e', code],
});

describe('faults', () => {
  it('finds none when all who answer agree', () => {
    expect(findFaults([run('a', 'timeout'), run('b', 'sat'), run('c', 'sat')], 'sat')).toEqual([]);
  });

  it('finds a disagreement, even between peers alone', () => {
    const runs = [run('a', 'timeout'), run('b', 'sat'), run('c', 'unsat')];
    expect(findFaults(runs)).toEqual(['b says sat, c says unsat']);
  });

  it('holds a lone solver to the known answer', () => {
    expect(findFaults([run('a', 'sat')], 'unsat')).toEqual([
      'a says sat, the generator says unsat',
    ]);
  });

  it('finds a crash', () => {
    expect(findFaults([run('a', 'crash')])).toEqual(['a crashed (exit code 1: bad)']);
  });
});

describe('scores', () => {
  it('takes the geometric mean of the ratios', () => {
    const ours = [run('a', 'sat', 8), run('a', 'unsat', 1)];
    expect(meanRatio(ours, [run('b', 'sat', 1), run('b', 'unsat', 2)], 10)).toBeCloseTo(2);
  });

  it('counts a time-out as twice the limit', () => {
    expect(meanRatio([run('a', 'timeout', 10)], [run('b', 'sat', 4)], 10)).toBeCloseTo(5);
  });

  it('takes medians', () => {
    expect([median([10, 2, 3]), median([10, 2, 4, 1])]).toEqual([3, 3]);
  });
});

describe('processes', () => {
  it.each([
    [10, 'sat'],
    [20, 'unsat'],
    [0, 'crash'],
    [1, 'crash'],
  ])('reads exit code %i as %s', async (code, outcome) => {
    expect((await solve(script(`process.exit(${code})`), 'file', 100)).outcome).toBe(outcome);
  });

  it('stops a solver at the limit', async () => {
    const endless = script('setInterval(() => {}, 1000)');
    expect((await solve(endless, 'file', 0.1)).outcome).toBe('timeout');
  });

  it.runIf(process.platform === 'linux').each([false, true])(
    'sees memory that the child used (bare: %s)',
    async (bare) => {
      const { command } = script('Buffer.alloc(1e8, 1); setTimeout(() => {}, 500)');
      const { peakBytes } = await measure(command, { timeLimit: 100, bare });
      expect(peakBytes).toBeGreaterThan(1e8);
      expect(peakBytes).toBeLessThan(3e8);
    },
  );

  it('refuses an unknown peer', () => {
    expect(() => findPeers(['cadicle'])).toThrow('"cadicle" is not a known peer');
  });
});
