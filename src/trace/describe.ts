import type { TraceClause, TraceEvent, TraceResult } from './events.js';

const STOPS = {
  'time-limit': 'the time limit was reached',
  'conflict-limit': 'the conflict limit was reached',
  interrupted: 'interrupted',
};

/** The event as one line of plain text, which begins with the name of its rule. */
export function describeEvent(event: TraceEvent): string {
  switch (event.type) {
    case 'decide':
      return `decide ${event.literal} at level ${event.level}${event.forced ? ', as asked' : ''}`;
    case 'propagate':
      return `propagate ${event.literal} by ${cite(event.clause)}`;
    case 'entail':
      return `entail ${event.literal}, the only value left`;
    case 'pure':
      return `pure ${event.literal}, which no unsatisfied clause opposes`;
    case 'flip':
      return `flip to ${event.literal}, since the opposite failed`;
    case 'extend':
      return `extend the model with ${event.literal}`;
    case 'skip':
      return `skip the decision ${event.literal}, which is ${event.holds} already`;
    case 'conflict':
      return `conflict at level ${event.level} in ${cite(event.clause)}`;
    case 'explain':
      return `explain ${event.literal} by ${cite(event.reason)}, giving ${spell(event.resolvent)}`;
    case 'minimize': {
      const why =
        event.rule === 'root' ? 'false at level 0' : `redundant by the ${event.rule} rule`;
      return `minimize to ${spell(event.resolvent)} without ${event.removed.join(', ')}, ${why}`;
    }
    case 'learn':
      return `learn ${cite(event.clause)}; the UIP is ${event.uip}`;
    case 'backjump':
    case 'backtrack':
    case 'restart':
      return `${event.type} from level ${event.from} to level ${event.level}`;
    case 'eliminate':
      return `eliminate ${event.variable} from ${event.clauses.map(({ name }) => name).join(', ')}`;
    case 'resolve': {
      const [first, second] = event.premises.map(cite);
      return `resolve ${first} and ${second} on ${event.literal}, giving ${cite(event.clause)}`;
    }
    case 'fail':
      return 'fail: the contradiction rests on no decision';
    case 'result':
      return describeResult(event);
  }
}

export function spell(literals: readonly string[]): string {
  return `(${literals.join(' ∨ ')})`;
}

function cite({ kind, name, literals, label, line, instance }: TraceClause): string {
  const place = [label && `"${label}"`, line && `line ${line}`, instance].filter(Boolean);
  const title = kind === name ? `the ${kind}` : name;
  return `${title} ${spell(literals)}${place.length > 0 ? ` [${place.join(', ')}]` : ''}`;
}

function describeResult(result: TraceResult): string {
  if (result.status === 'unknown') {
    return `unknown: ${STOPS[result.reason]}`;
  }
  return result.status === 'sat' ? 'satisfiable' : 'unsatisfiable';
}
