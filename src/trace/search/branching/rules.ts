import type { Strategy } from '../../choices.js';
import type { Trail } from '../trail.js';
import type { Brancher } from './brancher.js';
import { byEffect } from './effects.js';
import {
  bohm,
  byOccurrences,
  byWeightedOccurrences,
  dlis,
  jeroslowWang,
  moms,
  twoSidedJeroslowWang,
} from './occurrences.js';
import { firstOpenLiteral, firstOpenValue } from './static.js';
import { Vsids } from './vsids.js';

export const BRANCHERS: Record<Strategy['branch'], (trail: Trail) => Brancher> = {
  first: (trail) => ({ choose: () => firstOpenLiteral(trail) }),
  order: (trail) => ({ choose: () => firstOpenValue(trail) }),
  vsids: (trail) => new Vsids(trail),
  dlis: (trail) => byOccurrences(dlis, trail),
  moms: (trail) => byOccurrences(moms, trail),
  jw: (trail) => byOccurrences(jeroslowWang, trail),
  jw2: (trail) => byOccurrences(twoSidedJeroslowWang, trail),
  bohm: (trail) => byOccurrences(bohm, trail),
  'weighted-jw': (trail) => byWeightedOccurrences(jeroslowWang, trail),
  'weighted-jw2': (trail) => byWeightedOccurrences(twoSidedJeroslowWang, trail),
  'weighted-bohm': (trail) => byWeightedOccurrences(bohm, trail),
  's-f': (trail) => byEffect(({ satisfied, falsified }) => satisfied - falsified, trail),
  's+f': (trail) => byEffect(({ satisfied, falsified }) => satisfied + falsified, trail),
  's+u': (trail) => byEffect(({ satisfied, units }) => satisfied + units, trail),
};
