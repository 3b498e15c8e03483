// Readers keep no lines or text, since a plain solve has no use for them. They are found afterward.
import { atomOf, isNegative, type Lit } from '../../base/literal.js';
import { forEachPaced } from '../../base/pacing.js';
import type { Work } from '../../base/work.js';
import { Transcoder } from '../../formats/bytes/transcoder.js';
import type { FormatName } from '../../formats/input.js';
import type { Problem } from '../../problem/problem.js';
import { SUSPECTS_PER_PAUSE, type Part, type Suspect } from '../conflict/suspects.js';
import type { Reasoner } from '../solve/reasoner.js';
import { locateInDimacs } from './locate-dimacs.js';
import { locateInOpb } from './locate-opb.js';
import { locateInWcnf } from './locate-wcnf.js';

/** What a problem was read from. */
export interface Document {
  readonly format: FormatName;
  /** The uncompressed input, if it is still at hand. */
  readonly content?: string | readonly Uint8Array[];
}

interface ReadConstraints {
  readonly suspects: Suspect[];
  /** Clauses that define a helper, and are nobody's fault. */
  readonly definitions: Part[];
}

const LOCATORS: Partial<Record<FormatName, typeof locateInDimacs>> = {
  opb: locateInOpb,
  wcnf: locateInWcnf,
};
const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;
const LISTS = ['clauses', 'xors', 'atLeasts'] as const;
const NOUNS = { clauses: 'clause', xors: 'XOR', atLeasts: 'sum' };
/** Well below the longest string. */
const MOST_BYTES = 2 ** 28;

/** The constraints that a reader made. */
export function* readConstraints(reasoner: Reasoner, document?: Document): Work<ReadConstraints> {
  if (document?.format === 'aiger') {
    return circuitConstraints(reasoner);
  }
  const located = document && (yield* locate(reasoner, document));
  return { suspects: located ?? (yield* numbered(reasoner)), definitions: [] };
}

/** Gives nothing unless the text accounts for every constraint. */
function* locate(
  { given, specification }: Reasoner,
  { format, content }: Document,
): Work<Suspect[] | undefined> {
  const text = format === 'fds' ? undefined : yield* textOf(content);
  if (text === undefined) {
    return undefined;
  }
  const lines = yield* linesOf(text);
  const locateIn = LOCATORS[format] ?? locateInDimacs;
  const suspects = yield* locateIn(lines, specification.problem, given);
  const found = { clauses: 0, xors: 0, atLeasts: 0 };
  yield* forEachPaced(suspects, ({ parts }) => parts.forEach(({ list }) => found[list]++));
  return LISTS.every((list) => found[list] === given[list]) ? suspects : undefined;
}

/** Without their text, constraints go by their kind and number. */
function* numbered({ given, specification }: Reasoner): Work<Suspect[]> {
  const suspects: Suspect[] = [];
  for (const list of LISTS) {
    for (let index = 0; index < given[list]; index++) {
      const text = spell({ list, index }, specification.problem);
      const origin = { label: `${NOUNS[list]} ${index + 1}`, text };
      if (suspects.push({ parts: [{ list, index }], origin }) % SUSPECTS_PER_PAUSE === 0) {
        yield;
      }
    }
  }
  return suspects;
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
function circuitConstraints({ given, specification }: Reasoner): ReadConstraints {
  const { clauses, gates, variables } = specification.problem;
  const defined = new Set(Array.from({ length: given.gates }, (_, at) => atomOf(gates.output(at))));
  const suspects: Suspect[] = [];
  const definitions: Part[] = [];
  for (let index = 0; index < given.clauses; index++) {
    const part = { list: 'clauses', index } as const;
    const atoms = clauses.view(index).map(atomOf);
    if (atoms.length === 1 && variables.isHelper(atoms[0]) && !defined.has(atoms[0])) {
      defined.add(atoms[0]);
      definitions.push(part);
    } else {
      const isLast = index === given.clauses - 1;
      const text = isLast ? 'some output is true' : `invariant c${suspects.length} holds`;
      suspects.push({ parts: [part], origin: { text } });
    }
  }
  return { suspects, definitions };
}

/** The constraint in the modeling language's operators, for when its own text is gone. */
function spell({ list, index }: Part, problem: Problem): string {
  const word = (literal: Lit): string => spellLiteral(literal, problem);
  if (list !== 'atLeasts') {
    const words = Array.from(problem[list].view(index), word);
    return words.join(list === 'xors' ? ' ^ ' : ' | ') || 'false';
  }
  const { literals, weights, bound, unless } = problem.atLeasts[index];
  const terms = Array.from(literals, (literal, at) => `${weights?.[at] ?? 1} * (${word(literal)})`);
  return `${unless === undefined ? '' : `${word(unless)} | `}${terms.join(' + ') || 0} >= ${bound}`;
}

function spellLiteral(literal: Lit, { variables, names }: Problem): string {
  const variable = variables.variableOf(atomOf(literal));
  const name = variables.isHelper(variable) ? '…' : names.nameOf(variable);
  if (variables.isBoolean(variable)) {
    return isNegative(literal) ? `!${name}` : name;
  }
  return `${name}${isNegative(literal) ? '!=' : '='}${variables.valueOf(atomOf(literal))}`;
}
