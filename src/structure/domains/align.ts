import type { Effort } from '../../base/effort.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Adjacency } from '../graph/adjacency.js';

const NONE = -1;

/**
 * Reorders each domain's literals so that, where two domains exclude each other one to one, those
 * that do so have the same value. The order spreads along such pairs. Any order would be sound.
 */
export function* alignValues(domains: Lit[][], exclusions: Adjacency, effort: Effort): Work<void> {
  /** By literal, its domain until that is aligned. */
  const unaligned = new Int32Array(exclusions.vertexCount).fill(NONE);
  domains.forEach((literals, domain) => literals.forEach((value) => (unaligned[value] = domain)));
  const queue: Lit[][] = [];
  const settle = (literals: Lit[]): void => {
    literals.forEach((literal) => (unaligned[literal] = NONE));
    queue.push(literals);
  };
  for (const root of domains) {
    if (unaligned[root[0]] !== NONE) {
      settle(root);
    }
    for (let literals = queue.pop(); literals && !effort.isSpent; literals = queue.pop()) {
      for (const [domain, partners] of partnersOf(literals, exclusions, unaligned, effort)) {
        const size = domains[domain].length;
        if (
          size === literals.length &&
          partners.length === size &&
          new Set(partners).size === size
        ) {
          partners.forEach((partner, value) => (domains[domain][value] = partner));
          settle(domains[domain]);
        }
      }
      if (effort.takePause()) {
        yield;
      }
    }
  }
}

/** By unaligned domain, its literals that these exclude, in the order of these. */
function partnersOf(
  literals: readonly Lit[],
  exclusions: Adjacency,
  unaligned: Int32Array,
  effort: Effort,
): Map<number, Lit[]> {
  const { starts, neighbors } = exclusions;
  const partners = new Map<number, Lit[]>();
  for (const literal of literals) {
    for (let slot = starts[literal]; slot < starts[literal + 1]; slot++) {
      const domain = unaligned[neighbors[slot]];
      if (domain === NONE) {
        continue;
      }
      if (!partners.has(domain)) {
        partners.set(domain, []);
      }
      partners.get(domain)!.push(neighbors[slot]);
    }
    effort.spend(exclusions.degree(literal));
  }
  return partners;
}
