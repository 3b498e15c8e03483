import { Budget } from '../../src/base/budget.js';
import { finish } from '../../src/base/work.js';
import { ProofReader } from '../../src/formats/proof/reader.js';
import { InputReader } from '../../src/formats/read.js';
import { SolutionReader } from '../../src/formats/solution/reader.js';
import { readModel } from '../../src/language/index.js';

const MODEL = 'param n = 2\nvar q[1..n] in 1..3\nbool p\n"why": forall i in 1..n: q[i] != 2 | p';

const modelOf = (text: string) => finish(readModel(text, {}, new Budget()), new Budget());

/** Every list of a problem, without the spare room of its stores. */
function listsOf({ variables, names, clauses, xors, gates, atLeasts, objective }) {
  const all = Array.from({ length: variables.count }, (_, variable) => variable);
  const declared = all.map((at) => [
    variables.isHelper(at) || names.nameOf(at),
    variables.size(at),
  ]);
  const lists = (store) => [...store].map((list) => [...list]);
  return {
    declared,
    clauses: lists(clauses),
    others: [lists(xors), lists(gates.inputs), atLeasts, objective],
  };
}

function contentsOf({ problem, ...input }) {
  if (input.format !== 'fds') {
    return { ...input, ...(problem && listsOf(problem)) };
  }
  const { specification, warnings } = modelOf(input.text);
  const statements = specification.statements.map(({ formula, label }) => [formula, label]);
  return { statements, warnings, ...listsOf(specification.problem) };
}

const input = (options?) => () => {
  const reader = new InputReader({ answersCalls: true, ...options });
  return { write: (chunk) => reader.write(chunk), end: () => contentsOf(reader.end()) };
};

function proof() {
  const steps = [];
  const keep = (kind) => (literals, start, end) =>
    void steps.push([kind, ...literals.subarray(start, end)]);
  const reader = new ProofReader({ add: keep('add'), delete: keep('delete') });
  return { write: (chunk) => reader.write(chunk), end: () => ({ steps, ...reader.end() }) };
}

function solution() {
  const reader = new SolutionReader(modelOf(MODEL).specification);
  return { write: (chunk) => reader.write(chunk), end: () => ({ claims: [...reader.end()] }) };
}

/**
 * A clean file for each reader. `comment` opens a comment line, `isCounted` says that the header
 * counts the last line, and `takesAnyWord` that no word is out of place.
 */
export const TEXT_SAMPLES = [
  {
    name: 'CNF',
    text: 'p cnf 12 4\n1 -2 0\n10 3 -12 0\n-1 0\n4 11 0',
    comment: 'c',
    isCounted: true,
  },
  { name: 'headerless CNF', text: '1 -2 0\n10 3\n-12 0', comment: 'c' },
  {
    name: 'finite domains',
    text: 'p cnf 3 2\nd 1 12\n1=10 2 0\n1!=0 3≠1 -2 0',
    comment: 'c',
    isCounted: true,
  },
  {
    name: 'XORs and counts',
    text: 'p cnf 4 5\nx1 -2 3 0\nk 2 1 2 3 0\ng 1 4 2 3 0\n1 2 3 <= 2\n-4 1 0',
    comment: 'c',
    isCounted: true,
  },
  { name: 'iCNF', text: 'p inccnf\n1 2 0\na -1 0\n-2 0\na 0', comment: 'c' },
  {
    name: 'WCNF',
    text: 'p wcnf 3 3 10\n10 1 2 0\n3 -1 0\n4 -2 3 0',
    comment: 'c',
    isCounted: true,
  },
  { name: 'headerless WCNF', text: 'h 1 2 0\n3 -1 0\n40 -2 3 0', comment: 'c' },
  {
    name: 'OPB',
    text: '* #variable= 3 #constraint= 2\nmin: +2 x1 ;\n+2 x1 -1 ~x2 >= 1 ;\n+1 x1 x2 +1 x3 = 1 ;',
    comment: '*',
    isCounted: true,
  },
  { name: 'AIGER', text: 'aag 4 2 0 1 2\n2\n4\n9\n6 2 5\n8 7 4', isCounted: true },
  { name: 'graph', text: 'p edge 4 3\ne 1 2\ne 2 3\ne 3 4', comment: 'c', isCounted: true },
  {
    name: 'edge list',
    text: 'from,to\nKöln,"a;b"\nBonn,Köln\nUlm',
    comment: '#',
    takesAnyWord: true,
    open: input({ fileName: 'map.csv' }),
  },
  { name: 'model', text: MODEL, comment: '#' },
  { name: 'formula', text: '(p → q) ∧\n¬(q ↔ r)', comment: '#' },
  { name: 'proof', text: '1 -20 0\nd 1 2 0\n0', comment: 'c', open: proof },
  ...[
    { name: 'competition answer', text: 's SATISFIABLE\no 3\nv 1 -2\nv 3=2 0', comment: 'c' },
    { name: 'plain answer', text: 'satisfiable\nq = 1 3\np = true' },
    { name: 'JSON answer', text: '{"model":\n{"q[1]": 1, "p": true}}' },
  ].map((sample) => ({ ...sample, takesAnyWord: true, open: solution })),
].map((sample) => ({ open: input(), ...sample }));

export const BINARY_SAMPLES = [
  { name: 'binary AIGER', text: 'aig 4 2 0 1 2\n9\n\x01\x03\x01\x03i0 a\nc\nnote', open: input() },
  { name: 'binary proof', text: 'd\x02\x05\x00a\x04\x07\x00a\x00', open: proof },
];
