import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import { NO_DOMAIN, type Domain, type Domains } from '../state/domains.js';
import { falseLiteralOf, isBinaryReason } from '../state/reason.js';
import type { State } from '../state/state.js';
import type { Trail } from '../state/trail.js';

const NOT_MENTIONED = -2;
/** The clause has one `v=a` that the variable's own value `v=x` falsified. */
const EXCLUDED_ONCE = -3;

/**
 * Shortens a learned clause by what it says about each finite-domain variable. Beside `v≠x`, any
 * `v=a` adds nothing and is dropped. Several `v=a` that one `v=x` falsified resolve to `v≠x`.
 */
export class DomainRules {
  private readonly trail: Trail;
  private readonly domains: Domains;
  /** By domain: the literal `v≠x` that speaks for it in the clause, or one of the two constants. */
  private summaries = new Int32Array(0);
  private readonly mentioned = new IntVector();

  constructor({ trail, domains }: State) {
    this.trail = trail;
    this.domains = domains;
  }

  /** All literals are false. The first is on a higher level than the rest, and stays. */
  shorten(learned: IntVector): void {
    const { domains, mentioned } = this;
    if (this.summaries.length < domains.count) {
      this.summaries = new Int32Array(2 * domains.count);
      for (let domain = 0; domain < this.summaries.length; domain++) {
        this.summaries[domain] = NOT_MENTIONED;
      }
    }
    const { items, length } = learned;
    for (let index = 0; index < length; index++) {
      const domain = domains.domainOf(negate(items[index]));
      if (domain !== NO_DOMAIN) {
        this.summarize(domain, items[index]);
      }
    }
    for (let index = 1; index < length; index++) {
      this.collapse(items, index);
    }
    let kept = 1;
    for (let index = 1; index < length; index++) {
      const domain = domains.domainOf(items[index]);
      if (domain === NO_DOMAIN || this.summaries[domain] < 0) {
        items[kept++] = items[index];
      }
    }
    learned.length = kept;
    while (mentioned.length > 0) {
      this.summaries[mentioned.pop()] = NOT_MENTIONED;
    }
  }

  /** Turns the second `v=a` that `v=x` falsified into `v≠x`, which then absorbs the others. */
  private collapse(literals: Int32Array, index: number): void {
    const domain = this.domains.domainOf(literals[index]);
    if (domain === NO_DOMAIN || this.summaries[domain] >= 0) {
      return;
    }
    const otherValue = this.excludedBy(literals[index], domain);
    if (otherValue === NO_LITERAL) {
      return;
    }
    if (this.summaries[domain] === EXCLUDED_ONCE) {
      literals[index] = negate(otherValue);
      this.summarize(domain, negate(otherValue));
    } else {
      this.summarize(domain, EXCLUDED_ONCE);
    }
  }

  /** The `v=x` of the same variable that made this `v=a` false, if that is what did. */
  private excludedBy(literal: Lit, domain: Domain): Lit {
    const reason = this.trail.reasonOf(atomOf(literal));
    if (!isBinaryReason(reason)) {
      return NO_LITERAL;
    }
    const cause = negate(falseLiteralOf(reason));
    return this.domains.domainOf(cause) === domain ? cause : NO_LITERAL;
  }

  private summarize(domain: Domain, summary: number): void {
    this.summaries[domain] = summary;
    this.mentioned.push(domain);
  }
}
