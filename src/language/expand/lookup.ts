import { volumeOf, type Dimension } from '../../problem/specification.js';
import { suggest } from '../nearest.js';
import { refuse } from '../source.js';
import { overCases, overValues } from './cases.js';
import type { Context } from './context.js';
import { is, isValue, type ArrayItem, type Item, type Mapping } from './items.js';
import { isConstant, keyOf } from './sets.js';

const INDEX_HINT = 'declare a variable that equals it, and use that as the index';

/** `target[indices]`. An index that is a variable gives a case for each of its values. */
export function lookUp(context: Context, target: Item, indices: readonly Item[]): Item {
  if (is(target, 'array') && target.dimensions.length === indices.length) {
    if (indices.every(isValue)) {
      return selectVariable(context, target, indices);
    }
  } else if (is(target, 'map') && indices.length > 1 && is(target.keys.items[0], 'tuple')) {
    return selectInMap(context, target, { kind: 'tuple', items: indices });
  }
  return indices.reduce(
    (wholes, index) =>
      overCases(context, wholes, (whole) =>
        overValues(context, index, (value) => select(context, whole, value)),
      ),
    target,
  );
}

/** Lists and tuples count from 1. */
function select(context: Context, target: Item, index: Item): Item {
  if (is(target, 'array')) {
    return selectInArray(context, target, index);
  }
  if (is(target, 'map')) {
    return selectInMap(context, target, index);
  }
  if (!is(target, 'list') && !is(target, 'tuple')) {
    return context.mismatch('an array, a list or a map', target, 'there may be an index too many');
  }
  if (typeof index === 'string') {
    refuse(`a ${target.kind} has no index '${index}'`, `write a map, as in {${index}: 1}`);
  }
  const bounds = { first: 1, size: target.items.length };
  return target.items[positionOf(context, index, bounds, `the ${target.kind}`)];
}

function selectVariable(context: Context, array: ArrayItem, indices: readonly Item[]): Item {
  let position = 0;
  array.dimensions.forEach((dimension, axis) => {
    position *= dimension.size;
    position += positionOf(context, indices[axis], dimension, array.name);
  });
  return context.variable(array.firstVariable + position);
}

function selectInArray(context: Context, array: ArrayItem, index: Item): Item {
  const [dimension, ...dimensions] = array.dimensions;
  const position = positionOf(context, index, dimension, array.name);
  const firstVariable = array.firstVariable + position * volumeOf(dimensions);
  const name = `${array.name}[${context.show(index)}]`;
  return dimensions.length === 0
    ? context.variable(firstVariable)
    : { kind: 'array', name, dimensions, firstVariable };
}

function selectInMap(context: Context, map: Mapping, key: Item): Item {
  const parts = is(key, 'tuple') ? key.items : [];
  const varying = parts.findIndex((part) => is(part, 'term') || is(part, 'cases'));
  if (varying >= 0) {
    return overValues(context, parts[varying], (value) =>
      selectInMap(context, map, { kind: 'tuple', items: parts.with(varying, value) }),
    );
  }
  if (!isConstant(key)) {
    context.mismatch('a constant or a variable', key, INDEX_HINT);
  }
  return map.values.get(keyOf(key)) ?? refuseKey(context, key, map.keys.items, 'the map');
}

function positionOf(context: Context, index: Item, dimension: Dimension, owner: string): number {
  const { first, size, keys } = dimension;
  if (!isValue(index)) {
    return context.mismatch('a constant or a variable', index, INDEX_HINT);
  }
  if (keys) {
    const position = keys.indexOf(index);
    return position >= 0 ? position : refuseKey(context, index, [...keys], owner);
  }
  if (typeof index !== 'number' || index < first || index >= first + size) {
    refuse(
      `index ${index} is out of range for ${owner}`,
      `it must lie in ${first}..${first + size - 1}; 'where' can leave out the rounds at the edge`,
    );
  }
  return index - first;
}

function refuseKey(context: Context, key: Item, keys: readonly Item[], owner: string): never {
  const symbols = keys.filter((each) => typeof each === 'string');
  const nearest = typeof key === 'string' ? suggest(key, symbols) : undefined;
  return refuse(
    `${owner} has no entry for ${context.show(key)}`,
    nearest ?? `it has entries for ${context.show({ kind: 'set', items: keys })}`,
  );
}
