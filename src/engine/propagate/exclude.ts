import type { IntLists } from '../../base/int-lists.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import { NO_DOMAIN, type Domain, type Domains } from '../state/domains.js';
import { EDGE_SIZE, type Exclusions } from '../state/exclusions.js';
import { binaryReason } from '../state/reason.js';
import type { State } from '../state/state.js';
import type { Trail } from '../state/trail.js';
import type { ValueMasks } from '../state/value-masks.js';

/** Makes false whatever a true literal excludes. The literal itself is the whole reason. */
export class Excluder {
  private readonly trail: Trail;
  private readonly domains: Domains;
  private readonly exclusions: Exclusions;
  private readonly masks: ValueMasks;

  constructor({ trail, domains, exclusions, masks }: State) {
    this.masks = masks;
    this.trail = trail;
    this.domains = domains;
    this.exclusions = exclusions;
  }

  get isNeeded(): boolean {
    return this.domains.count > 0 || this.exclusions.groups.count > 0;
  }

  /** Gives false on a conflict. */
  exclude(literal: Lit): boolean {
    const { groups, groupsOf, edgeCount } = this.exclusions;
    const domain = this.domains.domainOf(literal);
    if (domain !== NO_DOMAIN) {
      if (!this.excludeOthers(this.domains.values, domain, literal)) {
        return false;
      }
      if (edgeCount > 0 && !this.excludeFromNeighbors(domain, literal)) {
        return false;
      }
      if (this.masks.count > 0 && !this.masks.apply(atomOf(literal))) {
        return false;
      }
    }
    if (groups.count > 0) {
      const end = groupsOf.end(literal);
      for (let index = groupsOf.start(literal); index < end; index++) {
        if (!this.excludeOthers(groups, groupsOf.entries[index], literal)) {
          return false;
        }
      }
    }
    return true;
  }

  private excludeOthers(lists: IntLists, list: number, literal: Lit): boolean {
    const trail = this.trail;
    const entries = lists.entries.items;
    const end = lists.end(list);
    const reason = binaryReason(negate(literal));
    for (let index = lists.start(list); index < end; index++) {
      const other = entries[index];
      if (other !== literal && !trail.imply(negate(other), reason)) {
        return false;
      }
    }
    return true;
  }

  private excludeFromNeighbors(domain: Domain, literal: Lit): boolean {
    const trail = this.trail;
    const values = this.domains.values;
    const edges = this.exclusions.edges;
    const valueIndex = this.domains.valueIndexOf(literal);
    const reason = binaryReason(negate(literal));
    const end = edges.end(domain);
    for (let edge = edges.start(domain); edge < end; edge += EDGE_SIZE) {
      const neighbor = edges.entries[edge];
      const start = values.start(neighbor);
      const slot = start + valueIndex + edges.entries[edge + 1];
      const exists = slot >= start && slot < values.end(neighbor);
      if (exists && !trail.imply(negate(values.entries.items[slot]), reason)) {
        return false;
      }
    }
    return true;
  }
}
