import type { FormulaRef } from '../../problem/formulas.js';
import type { Specification } from '../../problem/specification.js';
import { show } from '../checks.js';
import { Opaque } from '../opaque.js';

declare const FORMULA: unique symbol;

/** A statement about one model's variables. It has no effect until it is added or assumed. */
export interface Formula {
  readonly [FORMULA]: true;
}

/**
 * The method by which a Boolean variable stands for a formula.
 * @internal
 */
export const AS_FORMULA = Symbol('as formula');

/**
 * The model whose variables something mentions, if it mentions any.
 * @internal
 */
export type Owner = Specification | undefined;

/**
 * The models that declare their variables. To any other, a parsed formula brings its own.
 * @internal
 */
export const DECLARING = new WeakSet<Specification>();

/**
 * What every `Formula` is inside: a recipe. It joins a model's graph only when it is used there,
 * so that constants and parsed text need no model, and unused formulas cost the model nothing.
 * @internal
 */
export class Recipe extends Opaque implements Formula {
  declare readonly [FORMULA]: true;
  #builtIn: Specification | undefined;
  #built: FormulaRef = 0;

  constructor(
    readonly owner: Owner,
    private readonly operands: readonly Recipe[],
    private readonly combine: (specification: Specification, operands: FormulaRef[]) => FormulaRef,
  ) {
    super();
  }

  override toString(): string {
    return 'a formula';
  }

  /** Builds each shared operand once, and needs no recursion. */
  build(specification: Specification): FormulaRef {
    const stack: Recipe[] = [this];
    while (stack.length > 0) {
      const height = stack.length;
      const recipe = stack[height - 1];
      if (recipe.#builtIn === specification) {
        stack.pop();
        continue;
      }
      for (let index = recipe.operands.length - 1; index >= 0; index--) {
        if (recipe.operands[index].#builtIn !== specification) {
          stack.push(recipe.operands[index]);
        }
      }
      if (stack.length === height) {
        const operands = recipe.operands.map((operand) => operand.#built);
        recipe.#built = recipe.combine(specification, operands);
        recipe.#builtIn = specification;
      }
    }
    return this.#built;
  }
}

/** @internal */
export function recipeOf(given: unknown): Recipe {
  const formula = (given as { [AS_FORMULA]?(): Formula } | undefined)?.[AS_FORMULA]?.() ?? given;
  if (!(formula instanceof Recipe)) {
    throw new TypeError(
      `expected a formula, such as a Boolean variable or variable.eq(value), not ${show(formula)}`,
    );
  }
  return formula;
}

/**
 * Makes the formula part of a model's graph. The subject is what a message calls it.
 * @internal
 */
export function buildIn(
  specification: Specification,
  formula: unknown,
  subject: string,
): FormulaRef {
  const recipe = recipeOf(formula);
  checkOwner(recipe, specification, subject);
  return recipe.build(specification);
}

/** @internal */
export function checkOwner(
  { owner }: { readonly owner: Owner },
  specification: Specification,
  subject: string,
): void {
  if (owner && owner !== specification) {
    throw new TypeError(`${subject} uses a variable of another model`);
  }
}

/** @internal */
export function commonOwner(parts: readonly { readonly owner: Owner }[]): Owner {
  let common: Owner;
  for (const { owner } of parts) {
    if (owner && common && owner !== common) {
      throw new TypeError('a formula cannot mix the variables of different models');
    }
    common ??= owner;
  }
  return common;
}
