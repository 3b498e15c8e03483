// Finds arrays among variables by their names: `cell[1,2]` is an element of `cell`.
import type { Value } from 'fdsat';
import type { Values } from '../worker/protocol.js';

/** Values under their last two indices. A one-dimensional array has the single row `undefined`. */
export interface Table {
  readonly name: string;
  readonly rows: Map<number | undefined, Map<number, Value>>;
}

const ELEMENT = /^(.+)\[(-?\d+(?:,-?\d+)*)\]$/s;

/** An array of three or more dimensions gives a table for each choice of the leading indices. */
export function arrange(values: Values): { singles: Values; tables: Table[] } {
  const singles: Values = [];
  const tables = new Map<string, Table>();
  for (const [name, value] of values) {
    const [, array, subscript] = ELEMENT.exec(name) ?? [];
    if (array === undefined) {
      singles.push([name, value]);
      continue;
    }
    const indices = subscript.split(',').map(Number);
    const [column, row] = indices.toReversed() as [number, number?];
    const leading = indices.slice(0, -2);
    const title = leading.length === 0 ? array : `${array}[${leading.join(',')}]`;
    const key = `${indices.length} ${title}`;
    const table: Table = tables.get(key) ?? { name: title, rows: new Map() };
    table.rows.set(row, (table.rows.get(row) ?? new Map()).set(column, value));
    tables.set(key, table);
  }
  return { singles, tables: [...tables.values()] };
}
