import { isAnswered } from './score.js';
import type { Run } from './solvers.js';

const WIDTH = 640;
const HEIGHT = 380;
const LEFT = 60;
const RIGHT = WIDTH - 20;
const TOP = 20;
const BOTTOM = HEIGHT - 50;
const COLORS = ['#d1495b', '#00798c', '#edae49', '#30638e', '#66a182', '#8d6a9f'];
const MOST_TICKS = 12;

/** An SVG of how many instances each solver answers, given so many seconds for each. */
export function cactusPlot(columns: Run[][]): string {
  const curves = columns.map((runs) =>
    runs
      .filter(isAnswered)
      .map((run) => run.seconds)
      .sort((first, second) => first - second),
  );
  const count = columns[0].length;
  const lowest = Math.floor(Math.log10(Math.min(0.1, ...curves.flat())));
  const highest = Math.ceil(Math.log10(Math.max(1, ...curves.flat())));
  const x = (solved: number): number => LEFT + ((RIGHT - LEFT) * solved) / count;
  const y = (seconds: number): number =>
    BOTTOM - ((BOTTOM - TOP) * (Math.log10(seconds) - lowest)) / (highest - lowest);

  const parts = [`<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`];
  for (let power = lowest; power <= highest; power++) {
    const seconds = Number(`1e${power}`);
    parts.push(`<path d="M${LEFT} ${y(seconds).toFixed(1)}H${RIGHT}" stroke="#ddd"/>`);
    parts.push(label(LEFT - 8, y(seconds) + 4, `${seconds} s`, 'end'));
  }
  for (let solved = 0; solved <= count; solved += Math.ceil(count / MOST_TICKS)) {
    parts.push(label(x(solved), BOTTOM + 18, String(solved), 'middle'));
  }
  parts.push(label((LEFT + RIGHT) / 2, HEIGHT - 10, 'Instances solved within the time', 'middle'));
  curves.forEach((times, column) => {
    const color = COLORS[column % COLORS.length];
    const points = times.map(
      (seconds, rank) => `${x(rank + 1).toFixed(1)},${y(seconds).toFixed(1)}`,
    );
    parts.push(
      `<polyline points="${points.join(' ')}" fill="none" stroke="${color}" stroke-width="2"/>`,
    );
    parts.push(
      label(LEFT + 12, TOP + 20 * (column + 1), columns[column][0].solver, 'start', color),
    );
  });
  const frame = `viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>\n${parts.join('\n')}\n</svg>\n`;
}

function label(x: number, y: number, text: string, anchor: string, color = '#333'): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}" fill="${color}">${escaped}</text>`;
}
