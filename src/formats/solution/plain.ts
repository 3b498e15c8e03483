import type { Claim } from '../../problem/claim.js';
import type { Specification, VariableArray } from '../../problem/specification.js';
import type { ValueList } from '../../problem/values.js';
import { lineError, linesOf, type TextLine } from '../scan/lines.js';

const COST = /\bcost (-?\d+)$/;

/** The variables that one `name = ...` gives values to. */
interface Block {
  readonly firstVariable: number;
  readonly length: number;
  /** The lines below the name that hold the values. */
  readonly rows: number;
}

/** Reads the text for people: `name = value`, and arrays as rows or grids. Remarks are skipped. */
export function* plainClaims(text: string, { problem, arrays }: Specification): Generator<Claim> {
  const { names } = problem;
  // An array that is indexed by a set has a line for each element.
  const inRows = arrays.filter(({ dimensions }) => !dimensions.some(({ keys }) => keys));
  const blocks = new Map(inRows.flatMap((array) => [...blocksOf(array)]));
  // Arrays come from the modeling language, whose names and symbols are in normal form C.
  const blockNamed = (name: string): Block | undefined => blocks.get(name.normalize());
  const isKnown = (name: string): boolean =>
    (blockNamed(name) ?? names.find(name) ?? names.find(name.normalize())) !== undefined;
  const lines = linesOf(text);
  for (const line of lines) {
    const sides = splitAtEqualsSign(line.text, isKnown);
    if (sides === undefined) {
      const cost = COST.exec(line.text);
      if (cost) {
        yield { kind: 'cost', cost: Number(cost[1]) };
      }
      continue;
    }
    const [name, value] = sides;
    const block = blockNamed(name);
    if (block === undefined) {
      yield { kind: 'value', name, value };
      continue;
    }
    const rows = [value];
    for (let row = 0; row < block.rows; row++) {
      rows.push((lines.next().value as TextLine | undefined)?.text ?? '');
    }
    const cells = cellsOf(rows.join(' ').normalize(), names.valuesOf(block.firstVariable));
    if (cells.length !== block.length) {
      throw lineError(line, `expected ${block.length} values, but found ${cells.length}`);
    }
    for (const [index, cell] of cells.entries()) {
      yield { kind: 'value', name: names.nameOf(block.firstVariable + index), value: cell };
    }
  }
}

/** A name may have an equals sign of its own, so a split after a known name is preferred. */
function splitAtEqualsSign(text: string, isKnown: (name: string) => boolean): string[] | undefined {
  let first: string[] | undefined;
  for (let sign = text.indexOf('='); sign !== -1; sign = text.indexOf('=', sign + 1)) {
    const sides = [text.slice(0, sign).trim(), text.slice(sign + 1).trim()];
    if (isKnown(sides[0])) {
      return sides;
    }
    first ??= sides;
  }
  return first;
}

/** Blanks part the cells, except within a symbol that has blanks. The longest symbol wins. */
function cellsOf(text: string, values: ValueList): string[] {
  const words = text.match(/\S+/g) ?? [];
  let mostWords = 1;
  for (const value of values.numeric ? [] : values) {
    mostWords = Math.max(mostWords, String(value).split(' ').length);
  }
  const cells: string[] = [];
  for (let start = 0; start < words.length;) {
    let end = Math.min(start + mostWords, words.length);
    while (end > start + 1 && values.indexOf(words.slice(start, end).join(' ')) < 0) {
      end--;
    }
    cells.push(words.slice(start, end).join(' '));
    start = end;
  }
  return cells;
}

/** One row, or a grid of the last two dimensions for each choice of the others. */
function* blocksOf({ name, dimensions, firstVariable }: VariableArray): Generator<[string, Block]> {
  const inner = dimensions.slice(-2);
  const length = inner.reduce((product, { size }) => product * size, 1);
  const rows = inner.length === 2 ? inner[0].size : 0;
  let choices: number[][] = [[]];
  for (const { first, size } of dimensions.slice(0, -2)) {
    choices = choices.flatMap((indices) =>
      Array.from({ length: size }, (_, offset) => [...indices, first + offset]),
    );
  }
  for (const [grid, indices] of length > 0 ? choices.entries() : []) {
    const title = indices.length === 0 ? name : `${name}[${indices.join(',')}]`;
    yield [title, { firstVariable: firstVariable + grid * length, length, rows }];
  }
}
