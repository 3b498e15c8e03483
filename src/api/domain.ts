import { ValueList } from '../problem/values.js';
import { checkInteger, listOf, show } from './checks.js';
import type { Value } from './types.js';

const VALUES_SHOWN = 8;

/** The integers from `first` to `last`, both included. */
export function range(first: number, last: number): Iterable<number> {
  checkInteger(first, "a range's first value");
  checkInteger(last, "a range's last value");
  return ValueList.range(first, Math.max(0, last - first + 1)) as Iterable<number>;
}

/** @internal */
export function domainOf(name: string, given: Iterable<Value>): ValueList {
  const subject = `the domain of ${show(name)}`;
  const domain = given instanceof ValueList ? given : listedDomain(subject, listOf(given, subject));
  if (domain.size === 0) {
    throw new RangeError(`${subject} needs at least one value`);
  }
  return domain;
}

/** @internal */
export function describeDomain(domain: ValueList): string {
  const length = Math.min(VALUES_SHOWN, domain.size);
  const shown = Array.from({ length }, (_, index) => show(domain.at(index))).join(', ');
  return domain.size > length ? `${shown} and ${domain.size - length} more` : shown;
}

function listedDomain(subject: string, values: readonly Value[]): ValueList {
  const seen = new Set<Value>();
  for (const value of values) {
    if (typeof value !== 'string' && typeof value !== 'boolean' && !Number.isSafeInteger(value)) {
      throw new TypeError(`${subject} may hold strings, integers and Booleans, not ${show(value)}`);
    }
    if (seen.has(value)) {
      throw new RangeError(`${subject} has ${show(value)} twice`);
    }
    seen.add(value);
  }
  return ValueList.of(values);
}
