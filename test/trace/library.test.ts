import { describe, expect, test } from 'vitest';
import {
  describeEvent,
  implicationGraph,
  searchTree,
  trace,
  trailAfter,
} from '../../src/api/trace/index.js';
import { implies, Model, or, parse, xor } from '../../src/index.js';
import { cnfFile, eventsOf, ofType, pigeonFile } from './instances.js';

const withoutResult = (events) => [...events].slice(0, -1);

function weather() {
  const model = new Model();
  const [wa, nt] = ['wa', 'nt'].map((name) => model.variable(name, ['red', 'green', 'blue']));
  const [dry, hot, windy] = ['dry', 'hot', 'windy'].map((name) => model.bool(name));
  model.add(wa.ne(nt), 'WA borders NT');
  model.add(implies(dry, wa.eq('red')));
  model.add(or(xor(dry, hot, windy), nt.eq('blue')));
  return { model, wa, dry };
}

describe('trace', () => {
  test("speaks in the user's names, in plain JSON", () => {
    const { model, dry } = weather();
    const events = [...trace(model, { decide: [dry] })];
    expect(events.slice(0, 3).map(describeEvent)).toEqual([
      'decide dry at level 1, as asked',
      'propagate wa=red by C4 (¬dry ∨ wa=red)',
      'propagate nt≠red by C1 (wa≠red ∨ nt≠red) ["WA borders NT"]',
    ]);
    expect(JSON.parse(JSON.stringify(events))).toStrictEqual(events);
    expect(Object.keys(events.at(-1).model)).toEqual(['wa', 'nt', 'dry', 'hot', 'windy']);
  });

  test('neither changes the model nor depends on what it was asked before', () => {
    const { model, wa } = weather();
    const first = withoutResult(trace(model));
    expect([...trace(model, { assume: [wa.eq('red'), wa.eq('blue')] })].at(-1).status).toBe(
      'unsat',
    );
    expect(model.count()).toBe(weather().model.count());
    expect(withoutResult(trace(model))).toEqual(first);
  });

  test('keeps to the model as it was at the call', () => {
    const { model, wa } = weather();
    const events = trace(model, { decide: ['wa=red'] });
    model.add(wa.ne('red'));
    model.add(model.bool('late'));
    model.solve();
    expect([...events].at(-1)).toMatchObject({ status: 'sat', model: { wa: 'red' } });
  });

  test('stops at its limits', () => {
    expect(eventsOf(pigeonFile(5), { conflictLimit: 3 }).at(-1)).toMatchObject({
      reason: 'conflict-limit',
      stats: { conflicts: 3 },
    });
    for (const mode of ['cdcl', 'resolution']) {
      expect(eventsOf(pigeonFile(5), { mode, timeLimit: 0 })).toMatchObject([
        { reason: 'time-limit' },
      ]);
    }
  });

  test('reads every literal that it writes', () => {
    const text = 'var q[1..2, 1..2] in -1..1\nvar `a b` in {`x=y`, z, w}\nbool `!`\nq[1, 1] != 0';
    const decide = ['q[1,2]=-1', 'q[2,2]≠0', '`a b`=`x=y`', '¬`!`'];
    expect(ofType(eventsOf(text, { decide }), 'decide').map(({ literal }) => literal)).toEqual(
      decide,
    );
  });

  test.each([
    [{ mode: 'fast' }, /mode must be one of cdcl, learn, dpll, resolution; not "fast"/],
    [{ branching: 'jw' }, /there is no option "branching"/],
    [{ restart: -1 }, /restart must be a whole number/],
    [{ pure: 1 }, /pure must be true or false/],
    [{ decide: 'dry' }, /decide must be an array/],
    [{ decide: ['wet'] }, /cannot decide "wet": there is no variable wet/],
    [{ decide: ['wa=pink'] }, /wa has no value pink/],
    [{ decide: ['wa'] }, /wa is not Boolean/],
    [{ decide: [new Model().bool('dry')] }, /another model/],
  ])('refuses misuse %# at the call', (options, message) => {
    expect(() => trace(weather().model, options)).toThrow(message);
  });

  test('includes what was added to a model that was read', () => {
    const model = parse('p cnf 1 0\n');
    model.add(model.variable('x', [1, 2]).eq(1));
    expect([...trace(model)].at(-1).model).toEqual({ 1: false, x: 1 });
  });
});

describe('stepping through a trace', () => {
  const file = cnfFile('(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)');
  const events = eventsOf(file, { decide: ['-21', '-31', '-1'] });
  const through = (type) => events.slice(0, events.findIndex((event) => event.type === type) + 1);
  const trailThrough = (type) => trailAfter(through(type)).map(({ literal }) => literal);

  test('gives the trail at each point', () => {
    expect(trailThrough('learn')).toEqual(['-21', '-31', '-1', '-2', '-3', '4', '-5', '-6']);
    expect(trailThrough('backjump')).toEqual(['-21']);
  });

  test('moves the cut with each resolution', () => {
    const cutThrough = (type) =>
      [...implicationGraph(through(type)).matchAll(/(\w+ -> \w+) .*dashed/g)].map(
        ([, edge]) => edge,
      );
    expect(cutThrough('conflict')).toEqual([]);
    expect(cutThrough('explain').sort()).toEqual(['n0 -> n7', 'n5 -> n7', 'n6 -> conflict']);
    expect(cutThrough('learn').sort()).toEqual(['n0 -> n7', 'n5 -> n6', 'n5 -> n7']);
    expect(implicationGraph(through('learn'))).toContain('n5 [label="4 @3 (UIP)"');
    expect(implicationGraph(through('backjump'))).not.toContain('conflict');
  });

  test('hangs the branch after a backjump on the level that it returned to', () => {
    const tree = searchTree(events);
    expect(tree).toContain('n2 -> n3 [label=" -1"]');
    expect(tree).toContain('n1 -> n4 [label=" -4", style="dashed"]');
  });

  test('says when a picture leaves something out', () => {
    const chain = Array.from({ length: 200 }, (_, index) => `(-${index + 1} ${index + 2})`);
    expect(implicationGraph(eventsOf(cnfFile(`(1)${chain.join('')}`)))).toContain(
      '150 of 201 entries',
    );
    expect(searchTree(eventsOf(pigeonFile(7)))).toContain('the first 500 nodes');
  });
});
