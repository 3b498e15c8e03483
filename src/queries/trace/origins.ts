import type { Work } from '../../base/work.js';
import type { Specification } from '../../problem/specification.js';
import type { ClauseOrigin } from '../../trace/events.js';
import { countGiven } from '../origins/given.js';
import { readConstraints, type Document } from '../origins/read-constraints.js';
import type { OriginFinder } from './clausal-form.js';

/** The lines of the constraints that a reader made. */
export function* findLines({ problem }: Specification, document: Document): Work<OriginFinder> {
  const { written } = yield* readConstraints(problem, countGiven(problem), document);
  const origins = new Map<string, ClauseOrigin>();
  for (const { parts, origin } of written) {
    const { line } = origin;
    if (line !== undefined) {
      parts.forEach(({ list, index }) => origins.set(`${list} ${index}`, { line }));
    }
  }
  return (list, index) => origins.get(`${list} ${index}`);
}
