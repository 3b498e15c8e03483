import { vertexName, type Graph, type Vertex } from '../../problem/graph.js';
import { harmless } from '../terminal/harmless.js';
import type { Layout } from './graph-layout.js';

const RADIUS = 12;
const FONT_SIZE = 12;
/** A generous guess, since the viewer picks the font. */
const LETTER_WIDTH = 8;
const LONGEST_LABEL = 24;
/** The drawing's side, for each vertex in a row of a square grid. */
const SPACING = 120;
/** Hues this far apart stay distinct, however many there are. */
const GOLDEN_ANGLE = 137.508;
const LIGHTNESSES = [68, 60, 80];
const FAINTEST_EDGE = 0.15;

/** Each vertex is a disk that bears its color's number, with its name below. */
export function* coloringSvg(graph: Graph, colors: Int32Array, layout: Layout): Generator<string> {
  const { vertexCount, lefts, rights } = graph;
  const labels = Array.from(colors, (_, vertex) => shortened(vertexName(graph, vertex)));
  const longest = labels.reduce((most, label) => Math.max(most, label.length), 0);
  const margin = Math.max(3 * RADIUS, RADIUS + (longest * LETTER_WIDTH) / 2);
  const side = Math.round(SPACING * Math.sqrt(vertexCount));
  const size = side + 2 * margin;
  const x = (vertex: Vertex): number => Math.round(margin + side * layout.xs[vertex]);
  const y = (vertex: Vertex): number => Math.round(margin + side * layout.ys[vertex]);
  const opacity = Math.max(FAINTEST_EDGE, Math.min(1, (2 * vertexCount) / (lefts.length + 1)));

  yield (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}"` +
    ` font-family="sans-serif" font-size="${FONT_SIZE}" text-anchor="middle">\n` +
    `<rect width="${size}" height="${size}" fill="white"/>\n`
  );
  yield `<path stroke="#888" stroke-opacity="${opacity.toFixed(2)}" d="`;
  yield Array.from(
    lefts,
    (left, edge) => `M${x(left)} ${y(left)}L${x(rights[edge])} ${y(rights[edge])}`,
  ).join('');
  yield '"/>\n';
  for (const [vertex, color] of colors.entries()) {
    yield (
      `<g transform="translate(${x(vertex)} ${y(vertex)})">` +
      `<title>${escaped(vertexName(graph, vertex))} = ${color + 1}</title>` +
      `<circle r="${RADIUS}" fill="${paint(color)}" stroke="#333"/>` +
      `<text y="${FONT_SIZE / 3}" font-weight="bold">${color + 1}</text>` +
      `<text y="${RADIUS + FONT_SIZE}">${escaped(labels[vertex])}</text></g>\n`
    );
  }
  yield '</svg>\n';
}

function paint(color: number): string {
  const hue = Math.round(color * GOLDEN_ANGLE) % 360;
  return `hsl(${hue}, 75%, ${LIGHTNESSES[color % LIGHTNESSES.length]}%)`;
}

function shortened(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : name;
}

function escaped(text: string): string {
  return harmless(text)
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
