import type { Work } from '../../base/work.js';
import { resolveOptions } from '../../engine/options.js';
import type { Specification } from '../../problem/specification.js';
import type { ClauseOrigin } from '../../trace/events.js';
import { readConstraints, type Document } from '../origins/read-constraints.js';
import { Reasoner } from '../solve/reasoner.js';
import type { OriginFinder } from './clausal-form.js';

/** The lines of the constraints that a reader made. */
export function* findLines(specification: Specification, document: Document): Work<OriginFinder> {
  const reasoner = new Reasoner(specification, resolveOptions({}));
  const read = yield* readConstraints(reasoner, document);
  const origins = new Map<string, ClauseOrigin>();
  for (const { parts, origin: { line } = {} } of read?.suspects ?? []) {
    if (line !== undefined) {
      parts.forEach(({ list, index }) => origins.set(`${list} ${index}`, { line }));
    }
  }
  return (list, index) => origins.get(`${list} ${index}`);
}
