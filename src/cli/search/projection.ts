import { InputError } from '../../base/errors.js';
import type { Specification } from '../../problem/specification.js';
import type { Var } from '../../problem/variables.js';
import { userVariables, type Scope } from '../../queries/explore/exploration.js';
import { findVariable } from '../input/assumptions.js';
import { lengthOf } from '../output/plain.js';
import type { Inquiry } from './inquiry.js';

/** A name in backquotes, or a run of characters in which only brackets hold commas and spaces. */
const NAME = /`([^`]*)`|(?:\[[^\]]*\]|[^\s,])+/g;

/** The variables that `--over` names, or else `usual`, or else all. They come in their own order. */
export function scopeOf(
  { source: { specification }, assumed }: Inquiry,
  texts: readonly string[] | undefined,
  usual?: readonly Var[],
): Scope {
  const chosen = texts ? namedVariables(texts, specification) : usual;
  const over = chosen
    ? [...new Set(chosen)].sort((first, second) => first - second)
    : userVariables(specification.problem);
  return { assumed: [...assumed.keys()], over };
}

function namedVariables(texts: readonly string[], { problem, arrays }: Specification): Var[] {
  const names = texts.flatMap((text) =>
    Array.from(text.matchAll(NAME), ([word, quoted]) => quoted ?? word.replace(/\s/g, '')),
  );
  if (names.length === 0) {
    throw new InputError({ message: '--over names no variable', hint: 'write --over NAME,NAME' });
  }
  return names.flatMap((name) => {
    const array = arrays.find((each) => each.name === name);
    return array
      ? Array.from({ length: lengthOf(array) }, (_, index) => array.firstVariable + index)
      : [findVariable(name, problem)];
  });
}
