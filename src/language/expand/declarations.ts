import { MAX_ATOMS } from '../../base/limits.js';
import type { Work } from '../../base/work.js';
import { volumeOf, type Dimension } from '../../problem/specification.js';
import { BOOLEAN_VALUES, ValueList, type Value } from '../../problem/values.js';
import { BOOLEAN_SIZE } from '../../problem/variables.js';
import type { Name } from '../name-table.js';
import { refuse } from '../source.js';
import { collectionOf, spread } from './collections.js';
import type { Context } from './context.js';
import { is, isValue, type Item, type Listing } from './items.js';
import { elementName, type Scope } from './scope.js';

const VARIABLES_PER_PAUSE = 1024;

export function domainOf(context: Context, item: Item): ValueList {
  const collection = collectionOf(context, item);
  if (collection.kind === 'range' && collection.size > 0) {
    return ValueList.range(collection.first, collection.size);
  }
  const values = spread(context, [collection]).map((value) =>
    isValue(value) ? value : context.mismatch('an integer or a symbol', value, mendValue(value)),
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
): Work<void> {
  const { problem, arrays } = context.specification;
  const dimensions = shape.items.map((item) => dimensionOf(context, item, name));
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

function mendValue(item: Item): string {
  return is(item, 'tuple')
    ? 'give each part a variable, or a dimension, of its own'
    : 'a value needs a name of its own';
}

function dimensionOf(context: Context, item: Item, array: Name): Dimension {
  if (is(item, 'range')) {
    return { first: item.first, size: item.size };
  }
  if (!is(item, 'set') && !is(item, 'list')) {
    const example = `${array.text}[${is(item, 'map') ? 'keys(...)' : '1..n'}]`;
    return context.mismatch('a range or a set of indices', item, `write it as in ${example}`);
  }
  if (item.items.length === 0) {
    return { first: 1, size: 0 };
  }
  const keys = domainOf(context, item);
  return keys.rangeStart === undefined
    ? { first: 1, size: keys.size, keys }
    : { first: keys.rangeStart, size: keys.size };
}

function nameAt(array: string, dimensions: readonly Dimension[], position: number): string {
  const indices: Value[] = [];
  let rest = position;
  for (const { first, size, keys } of dimensions.toReversed()) {
    indices.push(keys ? keys.at(rest % size) : first + (rest % size));
    rest = Math.floor(rest / size);
  }
  return elementName(array, indices.reverse());
}
