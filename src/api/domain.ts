import { listOf, show } from './checks.js';
import type { Value } from './variable.js';

/** The user's values for a variable, against the engine's 0, 1, 2 and so on. */
export interface Domain {
  readonly size: number;
  at(index: number): Value;
  indexOf(value: Value): number | undefined;
}

const VALUES_SHOWN = 8;

export const BOOLEAN_DOMAIN: Domain = {
  size: 2,
  at: (index) => index === 1,
  indexOf: (value) => (typeof value === 'boolean' ? Number(value) : undefined),
};

/** The integers from 0 up to the size, exclusive. */
export function rangeDomain(size: number): Domain {
  return {
    size,
    at: (index) => index,
    indexOf: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < size
        ? value
        : undefined,
  };
}

export function listedDomain(name: string, given: Iterable<Value>): Domain {
  const subject = `the domain of ${show(name)}`;
  const values = [...listOf(given, subject)];
  if (values.length === 0) {
    throw new RangeError(`${subject} needs at least one value`);
  }
  const indices = new Map<Value, number>();
  for (const value of values) {
    if (typeof value !== 'string' && typeof value !== 'boolean' && !Number.isSafeInteger(value)) {
      throw new TypeError(`${subject} may hold strings, integers and Booleans, not ${show(value)}`);
    }
    if (indices.has(value)) {
      throw new RangeError(`${subject} has ${show(value)} twice`);
    }
    indices.set(value, indices.size);
  }
  return {
    size: values.length,
    at: (index) => values[index],
    indexOf: (value) => indices.get(value),
  };
}

export function firstValues(domain: Domain, count: number): Value[] {
  return Array.from({ length: Math.min(count, domain.size) }, (_, index) => domain.at(index));
}

export function describeDomain(domain: Domain): string {
  const shown = firstValues(domain, VALUES_SHOWN).map(show).join(', ');
  return domain.size > VALUES_SHOWN ? `${shown} and ${domain.size - VALUES_SHOWN} more` : shown;
}
