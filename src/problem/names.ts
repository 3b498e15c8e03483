import { HashIndex, hashOf, NOT_FOUND } from './hash-index.js';
import { BOOLEAN_VALUES, ValueList } from './values.js';
import type { Var, Variables } from './variables.js';

interface Naming {
  readonly name: string;
  readonly values: ValueList;
}

/**
 * What users call the variables and their values. A variable that was given no name goes by its
 * number, from 1, and is a Boolean or takes the integers from 0.
 */
export class Names {
  /** Whether unnamed variables of size 2 take 0 and 1, as throughout a finite-domain file. */
  numericBooleans = false;
  /** By variable, as far as the last named one. */
  private readonly namings: (Naming | undefined)[] = [];
  private readonly byName = new HashIndex();

  constructor(private readonly variables: Variables) {}

  /** Adds a variable. The name must be new. */
  declare(name: string, values: ValueList): Var {
    const variable = this.variables.add(values.size);
    this.set(variable, name, values);
    return variable;
  }

  set(variable: Var, name: string, values: ValueList): void {
    while (this.namings.length < variable) {
      this.namings.push(undefined);
    }
    this.namings[variable] = { name, values };
    this.byName.add(hashOf(name), variable);
  }

  isNamed(variable: Var): boolean {
    return this.namings.at(variable) !== undefined;
  }

  nameOf(variable: Var): string {
    return this.namings.at(variable)?.name ?? String(variable + 1);
  }

  valuesOf(variable: Var): ValueList {
    const naming = this.namings.at(variable);
    if (naming) {
      return naming.values;
    }
    const isBoolean = this.variables.isBoolean(variable) && !this.numericBooleans;
    return isBoolean ? BOOLEAN_VALUES : ValueList.range(0, this.variables.size(variable));
  }

  /** The variable that goes by this name or number. Helpers go by none. */
  find(name: string): Var | undefined {
    const named = this.byName.find(hashOf(name), (each) => this.namings[each]?.name === name);
    if (named !== NOT_FOUND) {
      return named;
    }
    if (!/^[1-9]\d*$/.test(name)) {
      return undefined;
    }
    const variable = Number(name) - 1;
    const exists = variable < this.variables.count && !this.variables.isHelper(variable);
    return exists && !this.isNamed(variable) ? variable : undefined;
  }
}
