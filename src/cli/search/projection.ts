import { userVariables } from '../../problem/problem.js';
import { volumeOf, type Specification } from '../../problem/specification.js';
import type { Var } from '../../problem/variables.js';
import type { Scope } from '../../queries/explore/exploration.js';
import { findVariable } from '../input/literals.js';
import { refuse } from '../terminal/diagnostics.js';
import type { Inquiry } from './inquiry.js';

/** A run of characters in which only backquotes and brackets hold commas and spaces. */
const NAME = /(?:`[^`]*`|\[[^\]]*\]|[^\s,])+/g;
const QUOTED_OR_SPACE = /`([^`]*)`|\s/g;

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
    Array.from(text.matchAll(NAME), ([word]) => word.replace(QUOTED_OR_SPACE, '$1')),
  );
  if (names.length === 0) {
    refuse('--over names no variable', 'write --over NAME,NAME');
  }
  return names.flatMap((name) => {
    const array = arrays.find((each) => each.name === name);
    return array
      ? Array.from(
          { length: volumeOf(array.dimensions) },
          (_, index) => array.firstVariable + index,
        )
      : [findVariable(name, problem)];
  });
}
