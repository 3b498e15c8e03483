import { MAX_ATOMS } from '../../base/limits.js';
import type { VariableArray } from '../../problem/specification.js';
import { BOOLEAN_VALUES, ValueList } from '../../problem/values.js';
import { BOOLEAN_SIZE } from '../../problem/variables.js';
import type { Name } from '../name-table.js';
import { refuse } from '../source.js';
import { collectionOf, spread, volumeOf } from './collections.js';
import type { Context } from './context.js';
import { is, isValue, type Item, type Listing } from './items.js';
import { elementName, type Scope } from './scope.js';

type Dimensions = VariableArray['dimensions'];

const VARIABLES_PER_PAUSE = 2048;

export function domainOf(context: Context, item: Item): ValueList {
  const collection = collectionOf(context, item);
  if (collection.kind === 'range' && collection.size > 0) {
    return ValueList.range(collection.first, collection.size);
  }
  const values = spread(context, [collection]).map((value) =>
    isValue(value)
      ? value
      : context.mismatch('an integer or a symbol', value, 'a value needs a name of its own'),
  );
  const distinct = [...new Set(values)];
  const booleans = distinct.filter((value) => typeof value === 'boolean').length;
  if (distinct.length === 0) {
    refuse('the domain is empty', 'a variable needs at least one value');
  }
  if (booleans > 0 && (booleans !== BOOLEAN_SIZE || distinct.length !== BOOLEAN_SIZE)) {
    refuse('true and false make a domain only together and alone', "declare it with 'bool'");
  }
  return booleans > 0 ? BOOLEAN_VALUES : ValueList.of(distinct);
}

/** Declares one variable or, given dimensions, an array. */
export function* declare(
  context: Context,
  scope: Scope,
  name: Name,
  shape: Listing,
  values: ValueList,
): Generator<void> {
  const { problem, arrays } = context.specification;
  const dimensions = shape.items.map((item) =>
    is(item, 'range')
      ? { first: item.first, size: item.size }
      : context.mismatch('a range of indices', item, `write it as in ${name.text}[1..n]`),
  );
  const count = volumeOf(dimensions);
  const atoms = count * (values.size === BOOLEAN_SIZE ? 1 : values.size);
  scope.checkFree(name);
  scope.checkRoom(count);
  if (problem.variables.atomCount + atoms > MAX_ATOMS) {
    refuse(`the model would have more than ${MAX_ATOMS} Booleans and values, which is the limit`);
  }
  const firstVariable = problem.variables.count;
  for (let position = 0; position < count; position++) {
    const text = dimensions.length > 0 ? nameAt(name.text, dimensions, position) : name.text;
    if (context.names.find(text) !== undefined) {
      refuse(`'${text}' is a variable already`, 'choose another name');
    }
    scope.declareVariable(text, values);
    if (problem.variables.count % VARIABLES_PER_PAUSE === 0) {
      yield;
    }
  }
  if (dimensions.length === 0) {
    scope.define(name, 'variable', context.variable(firstVariable));
  } else {
    const array = { name: name.text, dimensions, firstVariable };
    arrays.push(array);
    scope.define(name, 'variable', { kind: 'array', ...array });
  }
}

function nameAt(array: string, dimensions: Dimensions, position: number): string {
  const indices: number[] = [];
  let rest = position;
  for (const { first, size } of dimensions.toReversed()) {
    indices.push(first + (rest % size));
    rest = Math.floor(rest / size);
  }
  return elementName(array, indices.reverse());
}
