import { describe, expect, test } from 'vitest';
import { cnfFile, domainFile, eventsOf, ofType, pigeonFile } from './instances.js';

const literalsOf = (events, type) => ofType(events, type).map(({ literal }) => literal);
const firstDecision = (text, options) => literalsOf(eventsOf(text, options), 'decide')[0];

describe('branching', () => {
  // 1 is in the most clauses, 2 weighs most on one side, and 3 is split evenly among short ones.
  const UNEVEN = cnfFile(
    '(-9 8 7 6)(1 4 5 6)(1 5 6 7)(1 6 7 8)(1 4 7 9)(1 5 8 9)(2 10)(2 11)(2 12)' +
      '(3 13)(-3 14)(-3 15)(3 16)(-3 17 18)',
  );

  test.each([
    ['first', '-9'],
    ['order', '1'],
    ['vsids', '1'],
    ['dlis', '1'],
    ['jw', '2'],
    ['jw2', '-3'],
    ['moms', '3'],
    ['bohm', '-3'],
    ['s-f', '1'],
  ])('%s first decides %s', (branch, literal) => {
    expect(firstDecision(UNEVEN, { branch })).toBe(literal);
  });

  test.each([
    ['s-f', '2=0'],
    ['s+f', '1=0'],
    ['s+u', '3=1'],
  ])('%s counts the other values that %s takes away or leaves', (branch, literal) => {
    const clauses = [
      ...['2=0 4=0 5=0', '2=0 4=1 5=1'],
      ...['1=0 1=1 1=2 6=0 7=0', '1!=0 1=1 1=2 8=0 9=0', '1=1 1=2 10=0 11=0'],
      ...['3!=1 12=0', '3!=1 13=0', '3!=1 14=0', '3=1 3=0 15=0 16=0', '3=1 3=2 17=0 18=0'],
    ];
    expect(firstDecision(domainFile(18, 3, clauses), { branch })).toBe(literal);
  });

  test.each(['jw', 'jw2', 'bohm'])('weights draw %s to a clause that was falsified', (rule) => {
    const file = cnfFile('(1 2)(-1 -2)(-5 -3)(-5 -4)(3 4)(-3 -4)');
    const second = (branch) => literalsOf(eventsOf(file, { branch, decide: ['5'] }), 'decide')[1];
    expect(second(rule)).toBe('1');
    expect(second(`weighted-${rule}`)).toBe('3');
  });

  test('vsids turns to the literals of learned clauses', () => {
    const file = cnfFile('(1 2)(3 4)(-5 -6 7)(-5 -6 -7)(6 8 9)');
    const decisions = eventsOf(file, { branch: 'vsids', decide: ['5', '6'], restart: 1 });
    expect(literalsOf(decisions, 'decide').slice(0, 3)).toEqual(['5', '6', '-5']);
  });

  test("a given order comes first, then the model's own branches", () => {
    const model = 'var a, b, c in 1..3\nalldifferent(a, b, c)\nbranch b = 3';
    expect(literalsOf(eventsOf(model, { order: ['c'] }), 'decide')).toEqual(['c=1', 'b=3']);
  });

  test('a forced decision that is settled already is skipped', () => {
    const events = eventsOf(cnfFile('(-1 2)(3 4)'), { decide: ['1', '-2', '4'] });
    expect(ofType(events, 'skip')).toEqual([{ type: 'skip', literal: '-2', holds: false }]);
    expect(literalsOf(events, 'decide')).toEqual(['1', '4']);
  });
});

describe('modes', () => {
  const FAR_APART = cnfFile('(-1 -4 5)(-1 -4 -5)(2 3 6)');
  const returnIn = (mode) => {
    const events = eventsOf(FAR_APART, { mode, decide: ['1', '2', '3', '4'] });
    const at = events.findIndex((event) => 'from' in event);
    return [events[at].type, events[at].level, events[at + 1].type, events.at(-1).stats.learned];
  };

  test('differ in how they return from a conflict', () => {
    expect(returnIn('cdcl')).toEqual(['backjump', 1, 'propagate', 1]);
    expect(returnIn('learn')).toEqual(['backtrack', 3, 'propagate', 1]);
    expect(returnIn('dpll')).toEqual(['backtrack', 3, 'flip', 0]);
  });

  test('dpll tries every way to seat the pigeons', () => {
    const { stats } = eventsOf(pigeonFile(5), { mode: 'dpll', branch: 'order' }).at(-1);
    expect(stats.conflicts).toBe(5 * 4 * 3 * 2);
  });

  test('resolution eliminates in the given order, and builds a model backward', () => {
    const events = eventsOf(cnfFile('(1 2)(-2 3)(-3)'), { mode: 'resolution', order: ['2'] });
    expect(ofType(events, 'eliminate').map(({ variable }) => variable)).toEqual(['2', '3', '1']);
    expect(ofType(events, 'resolve').map(({ clause }) => clause.literals)).toEqual([
      ['3', '1'],
      ['1'],
    ]);
    expect(literalsOf(events, 'extend')).toEqual(['1', '-3', '-2']);
  });
});

describe('the pure rule', () => {
  test('is off unless asked for', () => {
    const file = cnfFile('(1 2)(1 -2)');
    expect(literalsOf(eventsOf(file), 'pure')).toEqual([]);
    expect(literalsOf(eventsOf(file, { pure: true }), 'pure')).toEqual(['1']);
  });

  test('takes no value that would falsify another value in a clause', () => {
    const file = domainFile(2, 3, ['1=0 2=0', '1=1 2=1']);
    expect(eventsOf(file, { pure: true })[0].type).toBe('decide');
  });
});
