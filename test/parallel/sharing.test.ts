import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { IntVector } from '../../src/base/int-vector.js';
import { Random } from '../../src/base/random.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { RECORD_HEADER } from '../../src/engine/share/channel.js';
import { HISTORY_CELLS, HistoryMap } from '../../src/engine/share/history-map.js';
import { NEGATIVE, Phases } from '../../src/engine/branch/phases.js';
import { State } from '../../src/engine/state/state.js';
import { createRing, RingChannel } from '../../src/parallel/threads/rings.js';
import { testsOf } from '../support/brute-force.js';
import { randomOptions, solve } from '../support/engine.js';
import { randomLiteral } from '../support/mixed-problems.js';
import { knottyProblem, recordsOf } from './problems.js';

const fewConflicts = () => new Budget({ conflictLimit: 3 });

test('engines that simplify differently share only what follows from the input', () => {
  const seen = { shared: 0, imported: 0, removed: 0, extended: 0 };
  const check = (seed: number, firstOptions, secondOptions) => {
    const random = new Random(seed);
    const problem = knottyProblem(seed);
    const rings = [createRing(1 << 14), createRing(1 << 14)];
    const first = new Engine(problem, firstOptions);
    solve(first, [], fewConflicts());
    const remainder = first.remainder();
    const second = new Engine(remainder.problem, secondOptions);
    second.addLemmas(remainder.lemmas);
    const exchanges = [first, second].map((engine, own) =>
      engine.share({ channel: new RingChannel(rings, own) }),
    );
    // It shares nothing, so it is a witness of its own.
    const witness = new Engine(problem, resolveOptions({ simplifyInterval: 0 }));
    for (let round = 0; round < 8; round++) {
      solve(first, [], fewConflicts());
      const outcome = solve(second, [], fewConflicts());
      if (outcome.status !== 'unknown') {
        expect(outcome.status).toBe(solve(witness).status);
      }
      if (outcome.status === 'sat') {
        seen.extended++;
        expect(testsOf(problem, first.extend(outcome.assignment)).every((holds) => holds())).toBe(
          true,
        );
        // What is learned under assumptions is shared too.
        solve(
          second,
          [randomLiteral(problem, random), randomLiteral(problem, random)],
          fewConflicts(),
        );
      }
    }
    for (const { literals } of recordsOf(new RingChannel(rings, -1))) {
      seen.shared++;
      expect(
        solve(
          witness,
          literals.map((literal) => literal ^ 1),
        ).status,
      ).toBe('unsat');
    }
    seen.imported += exchanges[0].imported + exchanges[1].imported;
    seen.removed += first.statistics.eliminated + first.statistics.substituted;
  };
  fc.assert(fc.property(fc.noBias(fc.nat()), randomOptions, randomOptions, check), {
    seed: 1,
    numRuns: 40,
    endOnFailure: true,
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

test.each([0, 2 ** 31 - 500, -500])(
  'a ring whose count is at %i loses whole laps, and garbles nothing',
  (count) => {
    const random = new Random(1);
    const rings = [createRing(256), createRing(256)];
    const [writer, reader] = rings.map((_, own) => new RingChannel(rings, own));
    rings[0][256] = count;
    reader.receive(new IntVector());
    const seen = { whole: 0, lost: 0 };
    for (let round = 0; round < 200; round++) {
      const sent = Array.from({ length: 1 + random.below(30) }, () => ({
        glue: random.below(9),
        literals: Array.from({ length: 1 + random.below(20) }, () => random.below(1000)),
      }));
      for (const { glue, literals } of sent) {
        writer.send(Int32Array.from(literals), 0, literals.length, glue);
      }
      const words = sent.reduce((sum, { literals }) => sum + RECORD_HEADER + literals.length, 0);
      const received = recordsOf(reader);
      const isLost = words > 128 && received.length === 0;
      expect(received).toEqual(isLost ? [] : sent);
      seen[isLost ? 'lost' : 'whole']++;
    }
    expect(recordsOf(writer)).toEqual([]);
    expect(Math.min(seen.whole, seen.lost)).toBeGreaterThan(20);
  },
);

test('the history map moves the second engine that comes to a cell, by one block', () => {
  const visits = new Int32Array(HISTORY_CELLS);
  const trueByBlock = () => {
    const state = new State(resolveOptions());
    const phases = new Phases(state);
    state.setAtomCount(4000);
    phases.saved.fill(NEGATIVE);
    new HistoryMap(visits, 0).steer(state, phases);
    return Array.from(
      { length: 10 },
      (_, block) =>
        phases.saved.subarray(400 * block, 400 * (block + 1)).filter((phase) => phase !== NEGATIVE)
          .length,
    ).filter((count) => count > 0);
  };
  expect(trueByBlock()).toEqual([]);
  const moved = trueByBlock();
  expect(moved.map((count) => Math.floor(count / 100))).toEqual([1]);
  expect(visits[0]).toBe(2);
});
