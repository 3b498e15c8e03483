import type { Choice } from '../choices.js';
import type { Search } from '../worker/protocol.js';

export const STRATEGY: readonly Choice<Search['options']>[] = [
  {
    name: 'mode',
    label: 'Mode',
    meanings: {
      cdcl: 'Learns a clause, and jumps back',
      learn: 'Learns a clause, and goes back one level',
      dpll: 'Flips the last decision',
      resolution: 'Eliminates variables, and does not search',
    },
  },
  {
    name: 'branch',
    label: 'Branching',
    meanings: {
      first: 'The first open literal of the first unsatisfied clause',
      order: 'The first open value of the first variable',
      vsids: 'The literal most active in learned clauses',
      dlis: 'The literal in the most clauses',
      moms: 'The atom most frequent in the shortest clauses',
      jw: 'Jeroslow–Wang: the literal in the most clauses, short ones counting more',
      jw2: 'Like jw, for both sides of an atom together',
      bohm: 'The atom most frequent on both sides, size by size',
      'weighted-jw': 'Like jw, and a clause counts more each time it is falsified',
      'weighted-jw2': 'Like jw2, and a clause counts more each time it is falsified',
      'weighted-bohm': 'Like bohm, and a clause counts more each time it is falsified',
      's-f': 'The most clauses satisfied, less literals falsified',
      's+f': 'The most clauses satisfied and literals falsified',
      's+u': 'The most clauses satisfied or made unit',
    },
  },
  {
    name: 'learn',
    label: 'Learning',
    meanings: {
      'first-uip': 'Cuts at the unique implication point nearest the conflict',
      'last-uip': "Cuts at the level's decision",
      decisions: 'Learns a clause of decisions only',
    },
  },
];
