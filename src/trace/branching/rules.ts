import type { Lit } from '../../base/literal.js';
import type { Strategy } from '../choices.js';
import type { Trail } from '../trail.js';
import type { Brancher } from './brancher.js';

export function brancherFor(_rule: Strategy['branch'], trail: Trail): Brancher {
  return { choose: () => firstOpenLiteral(trail) };
}

function firstOpenLiteral(trail: Trail): Lit {
  const { books } = trail;
  return books.clauses[books.firstUnsatisfied()!].literals.find((each) => trail.isOpen(each))!;
}
