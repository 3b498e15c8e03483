import type { Value } from 'fdsat';
import { element, note } from '../dom.js';
import { grouped } from '../wording.js';
import type { Solution, Values } from '../worker/protocol.js';
import { arrange, type Table } from './arrays.js';

/** An array that is mostly gaps is listed, since its grid could be vast. */
const MOST_CELLS_PER_VALUE = 8;

export function solutionView({ values, omitted }: Solution): HTMLElement {
  const { singles, tables } = arrange(values);
  return element(
    'div',
    { class: 'solution' },
    singles.length > 0 ? pairs(singles, 'singles') : undefined,
    ...tables.map((table) =>
      element('figure', {}, element('figcaption', {}, table.name), arrayView(table)),
    ),
    omitted > 0 ? note(`${grouped(omitted)} more variables are not shown.`) : undefined,
  );
}

function arrayView({ name, rows }: Table): HTMLElement {
  const line = rows.get(undefined);
  if (line) {
    const cells = ascending(line.keys()).map((index) => [String(index), line.get(index)]);
    return pairs(cells as Values, 'row');
  }
  const grid = rows as Map<number, Map<number, Value>>;
  const used = [...grid.values()].flatMap((row) => [...row.keys()]);
  const columns = ascending(new Set(used));
  if (grid.size * columns.length <= MOST_CELLS_PER_VALUE * used.length) {
    return gridView(name, grid, columns);
  }
  const listed = [...grid].flatMap(([row, cells]) =>
    [...cells].map(([column, value]) => [`${row},${column}`, value]),
  );
  return pairs(listed as Values, 'row');
}

function pairs(values: Values, layout: 'singles' | 'row'): HTMLElement {
  const items = values.map(([name, value]) =>
    element('div', {}, element('dt', {}, name), valueCell('dd', value)),
  );
  return element('dl', { class: layout }, ...items);
}

function gridView(
  name: string,
  rows: Map<number, Map<number, Value>>,
  columns: number[],
): HTMLElement {
  const header = (scope: string, index: number): HTMLElement =>
    element('th', { scope }, String(index));
  const head = element('tr', {}, element('td'), ...columns.map((each) => header('col', each)));
  const body = ascending(rows.keys()).map((row) =>
    element(
      'tr',
      {},
      header('row', row),
      ...columns.map((column) => valueCell('td', rows.get(row)?.get(column))),
    ),
  );
  const table = element('table', {}, element('thead', {}, head), element('tbody', {}, ...body));
  return element('div', { class: 'grid', role: 'group', 'aria-label': name, tabindex: '0' }, table);
}

/** The style sheet tints `true`, and the names of a few colors. */
function valueCell(tag: 'dd' | 'td', value: Value | undefined): HTMLElement {
  return value === undefined
    ? element(tag)
    : element(tag, { 'data-value': String(value) }, String(value));
}

function ascending(numbers: Iterable<number>): number[] {
  return [...numbers].sort((one, other) => one - other);
}
