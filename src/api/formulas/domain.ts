import { MAX_ATOMS } from '../../base/limits.js';
import { BOOLEAN_VALUES, ValueList } from '../../problem/values.js';
import { checkInteger, listOf, show } from '../checks.js';
import type { Value } from './types.js';

const VALUES_SHOWN = 8;

/** The integers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  checkInteger(first, "a range's first value");
  checkInteger(last, "a range's last value");
  if (last - first >= MAX_ATOMS) {
    throw new RangeError(`the range ${first} to ${last} is past the limit of ${MAX_ATOMS} values`);
  }
  const values: number[] = [];
  for (let value = first; value <= last; value++) {
    values.push(value);
  }
  return values;
}

/** @internal */
export function domainOf(name: string, given: Iterable<Value>): ValueList {
  const subject = `the domain of ${show(name)}`;
  const values = listOf(given, subject);
  if (values.length === 0) {
    throw new RangeError(`${subject} needs at least one value`);
  }
  for (const value of values) {
    if (typeof value !== 'string' && typeof value !== 'boolean' && !Number.isSafeInteger(value)) {
      throw new TypeError(`${subject} may hold strings, integers and Booleans, not ${show(value)}`);
    }
  }
  const domain = ValueList.of(values);
  const repeated = values.find((value, index) => domain.indexOf(value) !== index);
  if (repeated !== undefined) {
    throw new RangeError(`${subject} has ${show(repeated)} twice`);
  }
  return domain;
}

/** @internal */
export function isBooleanDomain(domain: ValueList): boolean {
  return (
    domain.size === BOOLEAN_VALUES.size && domain.indexOf(false) >= 0 && domain.indexOf(true) >= 0
  );
}

/** @internal */
export function describeDomain(domain: ValueList): string {
  const length = Math.min(VALUES_SHOWN, domain.size);
  const shown = Array.from({ length }, (_, index) => show(domain.at(index))).join(', ');
  return domain.size > length ? `${shown} and ${domain.size - length} more` : shown;
}
