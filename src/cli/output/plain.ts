import { userVariables } from '../../problem/problem.js';
import { volumeOf, type VariableArray } from '../../problem/specification.js';
import type { OutputFlags } from '../flags/common.js';
import { asLines } from '../terminal/harmless.js';
import {
  exitCodeOf,
  modelIn,
  valueOf,
  type Answer,
  type Found,
  type Report,
  type Wording,
} from './answer.js';
import { remarksOn } from './remarks.js';

/** Text for people: the answer in a word, then the values, then any remarks. */
export function plainReport(answer: Answer, wording: Wording, flags: OutputFlags): Report {
  return { text: asLines(lines(answer, wording, flags)), exitCode: exitCodeOf(answer) };
}

function* lines(answer: Answer, wording: Wording, flags: OutputFlags): Generator<string> {
  const found = modelIn(answer.verdict);
  yield headline(answer, wording);
  yield* found ? valueLines(found) : [];
  yield* remarksOn(answer, wording, flags);
}

function headline({ verdict }: Answer, wording: Wording): string {
  switch (verdict.status) {
    case 'optimal':
      return `optimal, with cost ${verdict.cost}`;
    case 'unknown':
      return verdict.best ? `unknown; the best so far has cost ${verdict.best.cost}` : 'unknown';
    default:
      return wording[verdict.status].headline;
  }
}

export function* valueLines(found: Found): Generator<string> {
  const { problem, arrays } = found.specification;
  // A row would not show which key each value belongs to.
  const inRows = arrays.filter(
    (array) => volumeOf(array.dimensions) > 0 && !array.dimensions.some(({ keys }) => keys),
  );
  const arrayAt = new Map(inRows.map((array) => [array.firstVariable, array]));
  let arrayEnd = 0;
  const shown = found.over ?? userVariables(problem);
  for (const [index, variable] of shown.entries()) {
    const array = arrayAt.get(variable);
    const length = array ? volumeOf(array.dimensions) : 0;
    if (array && shown[index + length - 1] === variable + length - 1) {
      arrayEnd = variable + length;
      yield* arrayLines(array, found);
    } else if (variable >= arrayEnd) {
      yield `${problem.names.nameOf(variable)} = ${valueOf(found, variable)}`;
    }
  }
}

/** One dimension makes a row. Otherwise the last two make a grid, for each choice of the others. */
function* arrayLines(array: VariableArray, found: Found): Generator<string> {
  const { name, dimensions, firstVariable } = array;
  const cells = Array.from({ length: volumeOf(dimensions) }, (_, index) =>
    String(valueOf(found, firstVariable + index)),
  );
  if (dimensions.length === 1) {
    yield `${name} = ${cells.join(' ')}`;
    return;
  }
  const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
  const padded = cells.map((cell) => cell.padStart(width));
  const [rows, columns] = dimensions.slice(-2).map(({ size }) => size);
  for (let start = 0; start < cells.length; start += columns) {
    if (start % (rows * columns) === 0) {
      yield `${gridName(array, start / (rows * columns))} =`;
    }
    yield `  ${padded.slice(start, start + columns).join(' ')}`;
  }
}

function gridName({ name, dimensions }: VariableArray, grid: number): string {
  const indices: number[] = [];
  let rest = grid;
  for (const { first, size } of dimensions.slice(0, -2).reverse()) {
    indices.unshift(first + (rest % size));
    rest = Math.floor(rest / size);
  }
  return indices.length === 0 ? name : `${name}[${indices.join(',')}]`;
}
