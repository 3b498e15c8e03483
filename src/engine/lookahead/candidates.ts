import type { Var, Variables } from '../../problem/variables.js';
import { EDGE_SIZE } from '../state/exclusions.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';

/** How many values are probed for one split, give or take a domain. */
const MAX_PROBES = 200;

interface Candidate {
  readonly variable: Var;
  readonly openValues: number;
  readonly promise: number;
}

/** The open variables worth a look, best first: finite domains for as long as there are any. */
export function pickCandidates(state: State, variables: Variables, weights: Float64Array): Var[] {
  const booleans: Candidate[] = [];
  const domains: Candidate[] = [];
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isBoolean(variable)) {
      const candidate = rateDomain(state, variables, variable, weights);
      if (candidate.openValues > 0) {
        domains.push(candidate);
      }
    } else if (state.trail.values[variables.equals(variable, 1)] === UNASSIGNED) {
      const promise =
        weights[variables.equals(variable, 0)] * weights[variables.equals(variable, 1)];
      booleans.push({ variable, openValues: 2, promise });
    }
  }
  const ranked = domains.length > 0 ? domains : booleans;
  ranked.sort((first, second) => second.promise - first.promise);
  const picked: Var[] = [];
  let probes = 0;
  for (const { variable, openValues } of ranked) {
    if (probes >= MAX_PROBES) {
      break;
    }
    picked.push(variable);
    probes += openValues;
  }
  return picked;
}

/** Few values and many constraints promise most. */
function rateDomain(
  { trail, domains, exclusions }: State,
  variables: Variables,
  variable: Var,
  weights: Float64Array,
): Candidate {
  const open = variables.literalsOf(variable).filter((value) => trail.values[value] === UNASSIGNED);
  let weight = 0;
  for (const literal of open) {
    const edges = exclusions.edges.size(domains.domainOf(literal)) / EDGE_SIZE;
    weight += weights[literal] + edges + exclusions.groupsOf.size(literal);
  }
  return { variable, openValues: open.length, promise: weight / open.length ** 2 };
}
