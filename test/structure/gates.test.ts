import { describe, expect, it } from 'vitest';
import { negate, type Lit } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { findingsOf, GATE_CLAUSES, Scrambled, xorClauses } from '../support/circuits.js';
import { expectSoundFindings } from '../support/findings.js';
import { forSeeds } from '../support/seeds.js';

type Kind = keyof typeof GATE_CLAUSES;
const KINDS = Object.keys(GATE_CLAUSES) as Kind[];

function addGate(draft: Scrambled, kind: Kind, output: Lit, inputs: Lit[], isNative: boolean) {
  if (isNative && kind !== 'majority') {
    draft.problem.gates.add(kind, output, inputs);
  } else {
    draft.clauses.push(...GATE_CLAUSES[kind](output, inputs));
  }
}

function arityOf(kind: Kind, random: Random) {
  return kind === 'and' || kind === 'xor' ? 2 + random.below(2) : 3;
}

/** Two copies of a random circuit, whose last outputs must differ. Each gate reads the one before. */
function miter(random: Random, inputCount: number, gateCount: number) {
  const draft = new Scrambled(random, inputCount + 2 * gateCount);
  const { literals } = draft;
  const twins = new Map<Lit, Lit>();
  for (let gate = 0; gate < gateCount; gate++) {
    const place = inputCount + gate;
    const kind = KINDS[random.below(KINDS.length)];
    const inputs = [literals[place - 1], ...draft.pick(arityOf(kind, random) - 1, place - 1)];
    const twinInputs = inputs.map((input) => twins.get(input) ?? input);
    const [output, twin] = [literals[place], literals[place + gateCount]];
    addGate(draft, kind, output, inputs, random.below(4) === 0);
    addGate(draft, kind, twin, twinInputs, random.below(4) === 0);
    twins.set(output, twin).set(negate(output), negate(twin));
  }
  draft.clauses.push(...xorClauses([literals[inputCount + gateCount - 1], literals.at(-1)!]));
  return draft;
}

describe('gate recovery', () => {
  it.each([
    ['and', 'andGates'],
    ['xor', 'xors'],
    ['ite', 'iteGates'],
    ['majority', 'majorityGates'],
  ] as const)('finds %s in any signs, but not with a clause missing', (kind, count) => {
    forSeeds((seed) => {
      for (const missing of [0, 1]) {
        const random = new Random(seed);
        const draft = new Scrambled(random, 4);
        const [output, ...inputs] = draft.literals;
        addGate(draft, kind, output, inputs, false);
        draft.clauses.splice(random.below(draft.clauses.length), missing);
        expect(findingsOf(draft.finish()).counts[count]).toBe(1 - missing);
      }
    }, 40);
  });

  it('finds long XORs', () => {
    const draft = new Scrambled(new Random(1), 10);
    draft.clauses.push(...xorClauses(draft.literals));
    expect(findingsOf(draft.finish()).counts.xors).toBe(1);
  });
});

describe('congruence closure', () => {
  it('refutes miters of like circuits, unless it is switched off', () => {
    forSeeds((seed) => {
      const problem = miter(new Random(seed), 30, 60).finish();
      expect(findingsOf(problem).isRefutedByLemma).toBe(true);
      expect(findingsOf(problem, { congruence: false }).isRefutedByLemma).toBe(false);
    }, 30);
  });

  it('is sound on near misses', () => {
    let equivalences = 0;
    forSeeds((seed) => {
      const draft = miter(new Random(seed), 4, 3);
      draft.disturb();
      equivalences += expectSoundFindings(draft.finish()).counts.equivalences;
    }, 200);
    expect(equivalences).toBeGreaterThan(20);
  });

  it('is sound on gates with constant, equal and opposite wires', () => {
    const found = { units: 0, equivalences: 0 };
    forSeeds((seed) => {
      const random = new Random(seed);
      const draft = new Scrambled(random, 7);
      for (let gate = 0; gate < 3; gate++) {
        const kind = KINDS[random.below(KINDS.length)];
        const wires = draft.pick(1 + arityOf(kind, random));
        const [output, ...inputs] = wires.map((wire) =>
          random.below(6) ? wire : draft.pick(1)[0],
        );
        addGate(draft, kind, output, inputs, random.coin());
      }
      // Native XORs hide these from unit propagation, so the gates are recovered whole.
      for (let hidden = random.below(4); hidden > 0; hidden--) {
        draft.problem.xors.add(draft.pick(1 + random.below(2)));
      }
      const { counts } = expectSoundFindings(draft.finish());
      found.units += counts.units;
      found.equivalences += counts.equivalences;
    }, 1000);
    expect(found.units).toBeGreaterThan(300);
    expect(found.equivalences).toBeGreaterThan(300);
  });
});
