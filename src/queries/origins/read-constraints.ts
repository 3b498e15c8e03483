// Readers keep no lines or text, since a plain solve has no use for them. They are found afterward.
import { atomOf } from '../../base/literal.js';
import { forEachPaced } from '../../base/pacing.js';
import type { Work } from '../../base/work.js';
import { Transcoder } from '../../formats/bytes/transcoder.js';
import type { FormatName } from '../../formats/input.js';
import type { Problem } from '../../problem/problem.js';
import { CONSTRAINTS_PER_PAUSE, LIST_NAMES, type Given, type Part, type Written } from './given.js';
import { locateInDimacs } from './locate-dimacs.js';
import { locateInOpb } from './locate-opb.js';
import { locateInWcnf } from './locate-wcnf.js';
import { spell } from './spell.js';

/** What a problem was read from. */
export interface Document {
  readonly format: FormatName;
  /** The uncompressed input, if it is still at hand. */
  readonly content?: string | readonly Uint8Array[];
}

interface ReadConstraints {
  readonly written: Written[];
  /** Clauses that define a helper, and are nobody's fault. */
  readonly definitions: Part[];
}

const LOCATORS: Partial<Record<FormatName, typeof locateInDimacs>> = {
  opb: locateInOpb,
  wcnf: locateInWcnf,
};
const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;
const NOUNS = { clauses: 'clause', xors: 'XOR', atLeasts: 'sum' };
/** Well below the longest string. */
const MOST_BYTES = 2 ** 28;

/** The constraints that a reader made. */
export function* readConstraints(
  problem: Problem,
  given: Given,
  document?: Document,
): Work<ReadConstraints> {
  if (document?.format === 'aiger') {
    return circuitConstraints(problem, given);
  }
  const located = document && (yield* locate(problem, given, document));
  return { written: located ?? (yield* numbered(problem, given)), definitions: [] };
}

/** Gives nothing unless the text accounts for every constraint. */
function* locate(
  problem: Problem,
  given: Given,
  { format, content }: Document,
): Work<Written[] | undefined> {
  const text = format === 'fds' ? undefined : yield* textOf(content);
  if (text === undefined) {
    return undefined;
  }
  const lines = yield* linesOf(text);
  const locateIn = LOCATORS[format] ?? locateInDimacs;
  const written = yield* locateIn(lines, problem, given);
  const found = { clauses: 0, xors: 0, atLeasts: 0 };
  yield* forEachPaced(written, ({ parts }) => parts.forEach(({ list }) => found[list]++));
  return LIST_NAMES.every((list) => found[list] === given[list]) ? written : undefined;
}

/** Without their text, constraints go by their kind and number. */
function* numbered(problem: Problem, given: Given): Work<Written[]> {
  const written: Written[] = [];
  for (const list of LIST_NAMES) {
    for (let index = 0; index < given[list]; index++) {
      const text = spell({ list, index }, problem);
      const origin = { label: `${NOUNS[list]} ${index + 1}`, text };
      if (written.push({ parts: [{ list, index }], origin }) % CONSTRAINTS_PER_PAUSE === 0) {
        yield;
      }
    }
  }
  return written;
}

function* textOf(content: Document['content']): Work<string | undefined> {
  if (typeof content !== 'object') {
    return content?.replace(/^\ufeff/, '');
  }
  if (content.reduce((total, { length }) => total + length, 0) > MOST_BYTES) {
    return undefined;
  }
  const decoder = new TextDecoder();
  let text = '';
  const transcoder = new Transcoder((bytes) => (text += decoder.decode(bytes, { stream: true })));
  for (const chunk of content) {
    transcoder.write(chunk);
    yield;
  }
  transcoder.end();
  return text;
}

function* linesOf(text: string): Work<string[]> {
  const lines: string[] = [];
  yield* forEachPaced(text.matchAll(LINE), ([, line]) => lines.push(line));
  return lines;
}

/** A circuit's clauses are its invariants, then its outputs. The first on a constant defines it. */
function circuitConstraints(problem: Problem, given: Given): ReadConstraints {
  const { clauses, gates, variables } = problem;
  const defined = new Set(Array.from({ length: given.gates }, (_, at) => atomOf(gates.output(at))));
  const written: Written[] = [];
  const definitions: Part[] = [];
  for (let index = 0; index < given.clauses; index++) {
    const part = { list: 'clauses', index } as const;
    const atoms = clauses.view(index).map(atomOf);
    if (atoms.length === 1 && variables.isHelper(atoms[0]) && !defined.has(atoms[0])) {
      defined.add(atoms[0]);
      definitions.push(part);
    } else {
      const isLast = index === given.clauses - 1;
      const text = isLast ? 'some output is true' : `invariant c${written.length} holds`;
      written.push({ parts: [part], origin: { text } });
    }
  }
  return { written, definitions };
}
