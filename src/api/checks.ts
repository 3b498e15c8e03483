// Types do not protect callers who write JavaScript, so the library checks what it is given.
import { Opaque } from './opaque.js';

/** A value as an error message shows it. */
export function show(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value);
    case 'bigint':
      return `${value}n`;
    case 'function':
      return 'a function';
    case 'object':
      if (value === null || value instanceof Opaque) {
        return String(value);
      }
      return Array.isArray(value) ? 'an array' : 'an object';
    default:
      return String(value);
  }
}

/** Refuses unknown names, since a misspelled limit would otherwise be no limit. */
export function checkOptionNames(options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`options must be an object with ${names.join(', ')}; not ${show(options)}`);
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`there is no option ${show(unknown)}; the options are ${names.join(', ')}`);
  }
}

export function checkInteger(value: unknown, what: string): asserts value is number {
  if (!Number.isSafeInteger(value)) {
    throw new TypeError(`${what} must be an integer below 2^53, not ${show(value)}`);
  }
}

export function checkBoolean(value: unknown, name: string): void {
  if (typeof value !== 'boolean') {
    throw new TypeError(`${name} must be true or false, not ${show(value)}`);
  }
}

export function checkChoice(value: unknown, name: string, choices: readonly unknown[]): void {
  if (!choices.includes(value)) {
    throw new RangeError(`${name} must be one of ${choices.join(', ')}; not ${show(value)}`);
  }
}

export function listOf<Item>(items: Iterable<Item>, what: string): readonly Item[] {
  if (!isList(items)) {
    throw new TypeError(`${what} must be an array or another iterable, not ${show(items)}`);
  }
  return Array.isArray(items) ? items : [...items];
}

export function flattened<Item>(many: readonly (Item | Iterable<Item>)[]): Item[] {
  const items: Item[] = [];
  for (const entry of many) {
    for (const item of isList(entry) ? entry : [entry]) {
      items.push(item as Item);
    }
  }
  return items;
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}
