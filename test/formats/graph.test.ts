import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read.js';
import { vertexName } from '../../src/problem/graph.js';
import { forManySeeds, pick, readInPieces, some } from '../support/messy-text.js';

const pairText = (names: string[]) => names.toSorted().join('~');

function edgesOf({ graph }) {
  const name = (vertex) => vertexName(graph, vertex);
  return Array.from(graph.lefts, (left, edge) =>
    pairText([name(left), name(graph.rights[edge])]),
  ).sort();
}

function randomEdges(names: string[], random) {
  const edge = () => {
    const one = pick(random, names);
    return [
      one,
      pick(
        random,
        names.filter((name) => name !== one),
      ),
    ];
  };
  const edges = [edge(), ...some(random, 8, edge)];
  return { edges, expected: [...new Set(edges.map(pairText))].sort() };
}

test('a DIMACS graph reads the same in any form, cut anywhere', () => {
  forManySeeds((random) => {
    const { edges, expected } = randomEdges(['1', '2', '3', '4', '5'], random);
    const lines = edges.map((ends) => ['e', ...ends].join(pick(random, [' ', '\t', '  '])));
    const count = pick(random, [edges.length, expected.length, 2 * expected.length]);
    const comment = `c ${'é'.repeat(pick(random, [0, 9000]))}`;
    const input = readInPieces(
      [comment, `p ${pick(random, ['edge', 'col'])} 7 ${count}`, '', ...lines],
      random,
    );
    expect([input.graph.vertexCount, edgesOf(input)]).toEqual([7, expected]);
  }, 200);
});

test('an edge list reads the same in any form, cut anywhere', () => {
  forManySeeds((random) => {
    const names = ['c', 'e', 'p', '1', '__proto__', 'Köln', 'New York', 'a,b', 'x;"y"'];
    const { edges, expected } = randomEdges(names, random);
    const separator = pick(random, [' ', '\t', ',', ', ', ';']);
    const needsQuotes = separator === ' ' ? /[ ,;"]/ : /[,;"]/;
    const cell = (name) =>
      needsQuotes.test(name) || random.below(4) === 0 ? `"${name.replaceAll('"', '""')}"` : name;
    // A first edge that shares no name with the others could be headings, and gets a warning.
    const opening = pick(random, [['Source', 'Target'], edges.at(-1)]);
    const rows = [opening, ...edges];
    const lines = rows.flatMap((row) => [
      row.map(cell).join(separator) + pick(random, ['', separator]),
      ...some(random, 1, () => pick(random, ['', separator, '# a; b'])),
    ]);
    const input = readInPieces(lines, random, { format: 'graph', strict: false });
    expect(edgesOf(input)).toEqual(expected);
    const touching = expected.filter((pair) =>
      pair.split('~').some((end) => opening.includes(end)),
    );
    expect(input.warnings).toHaveLength(
      touching.length === 1 && expected.length > 1 && !opening.includes('1') ? 1 : 0,
    );
  });
});

test.each([
  ['to,from\na,b', ['a', 'b']],
  ['New York,a\nNew\u00a0York,\u200ba\nNew  York,b', ['New York', 'a', 'b']],
  ['a b\nlone', ['a', 'b', 'lone']],
  ['sep=;\nfrom;to;kind\na;b;road\nNew York;;', ['a', 'b', 'New York']],
  [Buffer.from('# Köln\r\na,b', 'latin1'), ['a', 'b']],
  ['Origin,Destination,km\na,b,3', ['a', 'b']],
  ['km,to,from\n3,a,b\n4,c,', ['a', 'b', 'c']],
  [',source,kind,target\n0,a,,b', ['a', 'b']],
  ['\tsource\tkind\ttarget\n0\ta\t\tb\n\tb\troad\tc', ['a', 'b', 'c']],
  ['from\t\tto\tkm\na\t\tb\t3\nlonger\tb\t4', ['a', 'b', 'longer']],
  ['from\tto\na\t\tb', ['a', 'b']],
  ['from,to,source,target\na,b,c,d', ['a', 'b']],
  ['from,to\na;b,c\td\ne,f', ['a;b', 'c d', 'e', 'f']],
  ['from\tto\tkm\nUlm\t\tBonn\t3\n\tKiel\tUlm\t4', ['Ulm', 'Bonn', 'Kiel']],
  ['```text\na A\n```', ['a', 'A']],
])('the vertices of %j', (text, names) => {
  expect(readInput(text, { fileName: 'map.csv', strict: true }).graph.names).toEqual(names);
});

test.each([
  ['p edge 2 2\ne 1 1\ne 1 2', /line 2.*self-loop/],
  ['p edge 2 5\ne 1 2', /edge count is 5/],
  ['p edge 1 1\ne 1 2', /vertex count is 1/],
  ['1 2 0.5', /weights/],
  ['My map\nfrom,to\n1,2', /above the column headings/],
])('%j gets a warning', (text, pattern) => {
  expect(edgesOf(readInput(text, { format: 'graph' }))).toEqual(['1~2']);
  expect(() => readInput(text, { format: 'graph', strict: true })).toThrow(pattern);
});

test.each([
  ['a,b\r\nK\xf6ln,\x8aiauliai', /line 2.*Windows-1252/, ['a', 'b', 'Köln', 'Šiauliai']],
  ['a,b\nb\xff,a', /line 2.*Windows-1252/, ['a', 'b', 'bÿ']],
  ['Land,Nachbar\na,b', /line 1.*taken for an edge/, ['Land', 'Nachbar', 'a', 'b']],
  ['from,to\na, b;c', /line 2.*another separator/, ['a', 'b;c']],
  ['Bonn,Ulm\nUlm,BONN', /"Bonn" and "BONN"/, ['Bonn', 'Ulm', 'BONN']],
  ['Bonn,Ulm\nUlm,Bonn.', /"Bonn" and "Bonn."/, ['Bonn', 'Ulm', 'Bonn.']],
  ['source,target\nsource,a', /line 1.*"source" is also a vertex/, ['source', 'a']],
])('the names of %j are in doubt', (text, pattern, names) => {
  const bytes = Buffer.from(text, 'latin1');
  expect(readInput(bytes, { format: 'graph' }).graph.names).toEqual(names);
  expect(() => readInput(bytes, { format: 'graph', strict: true })).toThrow(pattern);
});

test.each([
  ['p edge 2 1\ne 0 1', /no vertex 0/],
  ['p edge 2 1\ne 1', /expected an edge/],
  ['p edge 2 0\np edge 2 0', /second header/],
  ['p edge 2000000000 1', /limit/],
  ['p cnf 2 1\n1 2 0', /graph's header/],
  ['a b c', /two names/],
  ['a,b\nc d', /one name or an edge/],
  ['a,b\n,c', /name is missing/],
  ['from\tto\tkm\na\t\t3', /name is missing/],
  ['from\tto\tkm\n\tb\t3', /name is missing/],
  ['\tfrom\tto\na\tb', /line 2.*fewer columns/],
  ['id,from,to\n1,a,b\nc,a', /line 3.*fewer columns/],
  ['source,origin,destination\nIATA,JFK,LAX', /"source" and "origin"/],
  ['Roads from Bonn to Ulm\na b', /two names/],
  ['"a","b"\n"b";"c"', /line 1.*followed by other text/],
  ['"a b', /not closed/],
  ['<html>', /HTML/],
  ['', /no edges/],
])('%j is an error', (text, pattern) => {
  expect(() => readInput(text, { format: 'graph' })).toThrow(pattern);
});
