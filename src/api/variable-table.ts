import { InputError } from '../base/errors.js';
import { MAX_ATOMS } from '../base/limits.js';
import { suggest } from '../language/nearest.js';
import type { Specification } from '../problem/specification.js';
import type { ValueList } from '../problem/values.js';
import { BOOLEAN_SIZE, type Var } from '../problem/variables.js';
import { show } from './checks.js';
import { DECLARING } from './formulas/formula.js';
import { VariableNode } from './formulas/variable.js';

type Nested = VariableNode | Nested[];

/** A model's variables by name. A file may have millions, so their objects are made on demand. */
export class VariableTable {
  private readonly nodes: VariableNode[] = [];
  private list: readonly VariableNode[] = Object.freeze([]);
  /** How many of the problem's variables, helpers included, `list` has seen. */
  private listed = 0;

  constructor(private readonly specification: Specification) {}

  checkNewName(name: string): void {
    if (typeof name !== 'string' || name === '') {
      throw new TypeError(`a variable's name must be a non-empty string, not ${show(name)}`);
    }
    if (this.specification.problem.names.find(name) !== undefined) {
      throw new RangeError(`the model already has a variable ${show(name)}`);
    }
  }

  add(name: string, values: ValueList): VariableNode {
    DECLARING.add(this.specification);
    return this.at(this.specification.problem.names.declare(name, values));
  }

  /** Declares `name[0,0]` and so on, as the modeling language would, and nests them in arrays. */
  addArray(name: string, shape: number | readonly number[], values: ValueList): Nested[] {
    const sizes = sizesOf(shape);
    const { problem, arrays } = this.specification;
    if (arrays.some((array) => array.name === name)) {
      throw new RangeError(`the model already has an array ${show(name)}`);
    }
    this.checkRoom(name, sizes, values);
    const names = elementNames(name, sizes);
    names.forEach((element) => this.checkNewName(element));
    DECLARING.add(this.specification);
    arrays.push({
      name,
      dimensions: sizes.map((size) => ({ first: 0, size })),
      firstVariable: problem.variables.count,
    });
    let next = 0;
    const nest = (axis: number): Nested[] =>
      Array.from({ length: sizes[axis] }, () =>
        axis + 1 < sizes.length ? nest(axis + 1) : this.add(names[next++], values),
      );
    return nest(0);
  }

  get(name: string | number): VariableNode {
    const variable = this.specification.problem.names.find(String(name));
    if (variable === undefined) {
      const hint = suggest(String(name), this.givenNames());
      throw new RangeError(`the model has no variable ${show(name)}${hint ? `; ${hint}` : ''}`);
    }
    return this.at(variable);
  }

  all(): readonly VariableNode[] {
    const { variables } = this.specification.problem;
    const added: VariableNode[] = [];
    for (; this.listed < variables.count; this.listed++) {
      if (!variables.isHelper(this.listed)) {
        added.push(this.at(this.listed));
      }
    }
    if (added.length > 0) {
      this.list = Object.freeze(this.list.concat(added));
    }
    return this.list;
  }

  private *givenNames(): Generator<string> {
    const { variables, names } = this.specification.problem;
    for (let variable = 0; variable < variables.count; variable++) {
      if (names.isNamed(variable)) {
        yield names.nameOf(variable);
      }
    }
  }

  private at(variable: Var): VariableNode {
    this.nodes[variable] ??= new VariableNode(this.specification, variable);
    return this.nodes[variable];
  }

  private checkRoom(name: string, sizes: readonly number[], values: ValueList): void {
    const atomsEach = values.size === BOOLEAN_SIZE ? 1 : values.size;
    const atoms = sizes.reduce((product, size) => product * Math.max(size, 1), atomsEach);
    if (this.specification.problem.variables.atomCount + atoms > MAX_ATOMS) {
      throw new InputError({
        message: `the array ${show(name)} would pass the limit of ${MAX_ATOMS} Booleans and domain values`,
      });
    }
  }
}

function sizesOf(shape: number | readonly number[]): readonly number[] {
  const sizes: readonly number[] = Array.isArray(shape) ? [...shape] : [shape];
  if (sizes.length === 0 || !sizes.every((size) => Number.isInteger(size) && size >= 0)) {
    throw new RangeError("an array's shape must be a whole number, or a list of them");
  }
  return sizes;
}

function elementNames(name: string, sizes: readonly number[]): string[] {
  let prefixes = [`${name}[`];
  sizes.forEach((size, axis) => {
    const closing = axis + 1 < sizes.length ? ',' : ']';
    prefixes = prefixes.flatMap((prefix) =>
      Array.from({ length: size }, (_, index) => `${prefix}${index}${closing}`),
    );
  });
  return prefixes;
}
