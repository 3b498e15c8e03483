import { ADOPT_SOURCE } from '../../src/api/model-state.js';
import { Model } from '../../src/api/model.js';
import { Specification } from '../../src/problem/specification.js';
import { parse } from '../../src/index.js';
import { trace } from '../../src/api/trace/index.js';

const range = (length) => Array.from({ length }, (_, index) => index);

/** A finite-domain file of variables of one size. Clauses are written without their closing 0. */
export function domainFile(count, size, clauses) {
  const domains = range(count).map((variable) => `d ${variable + 1} ${size}`);
  const lines = clauses.map((clause) => `${clause} 0`);
  return [`p cnf ${count} ${clauses.length}`, ...domains, ...lines, ''].join('\n');
}

/** From clauses written as `(1 -2)(3)`. */
export function cnfFile(text) {
  const clauses = text.slice(1, -1).split(')(');
  const count = Math.max(...text.match(/\d+/g).map(Number));
  return `p cnf ${count} ${clauses.length}\n${clauses.map((clause) => `${clause} 0\n`).join('')}`;
}

export function pigeonClauses(holes) {
  const pigeons = range(holes + 1).map((index) => index + 1);
  const pairs = pigeons.flatMap((first) => pigeons.slice(first).map((second) => [first, second]));
  return pairs.flatMap(([first, second]) =>
    range(holes).map((hole) => `${first}!=${hole} ${second}!=${hole}`),
  );
}

export function pigeonFile(holes) {
  return domainFile(holes + 1, holes, pigeonClauses(holes));
}

export function eventsOf(text, options = {}) {
  return [...trace(parse(text), options)];
}

export function ofType(events, type) {
  return events.filter((event) => event.type === type);
}

/** A model that holds what a reader or a test has built. */
export function modelOf(content, format = 'fd') {
  const specification = content instanceof Specification ? content : new Specification(content);
  return new Model()[ADOPT_SOURCE]({ specification, format, warnings: [] });
}
