import { ALWAYS, NEVER, type FormulaRef, type Formulas } from '../../problem/formulas.js';
import type { Names } from '../../problem/names.js';
import type { Specification } from '../../problem/specification.js';
import { Terms } from '../../problem/terms.js';
import type { Var } from '../../problem/variables.js';
import { MAX_FORMULAS } from '../limits.js';
import { refuse } from '../source.js';
import { is, isListing, isValue, itemOf, type Item } from './items.js';

const BRACKETS = { tuple: '()', list: '[]', set: '{}' };
const MOST_ITEMS_SHOWN = 8;

/** What every operation on items needs. */
export class Context {
  readonly formulas: Formulas;
  readonly names: Names;
  readonly terms: Terms;
  /** The effort so far, in steps of about one instruction. */
  ticks = 0;

  constructor(readonly specification: Specification) {
    this.formulas = specification.formulas;
    this.names = specification.problem.names;
    this.terms = new Terms(specification);
  }

  /** A Boolean is a formula, and any other variable a term. */
  variable(variable: Var): Item {
    const { variables } = this.specification.problem;
    const values = this.names.valuesOf(variable);
    const isLogical =
      variables.isBoolean(variable) && values.indexOf(false) >= 0 && values.indexOf(true) >= 0;
    return isLogical
      ? itemOf(this.formulas.literal(variables.equals(variable, values.indexOf(true))))
      : { kind: 'term', variable, offset: 0 };
  }

  formula(given: Item): FormulaRef {
    let item = given;
    // Textbooks group with square brackets too.
    while (is(item, 'list') && item.items.length === 1) {
      item = item.items[0];
    }
    if (typeof item === 'boolean') {
      return item ? ALWAYS : NEVER;
    }
    return is(item, 'formula') ? item.formula : this.mismatch('a formula', item, mendFormula(item));
  }

  integer(item: Item): number {
    return typeof item === 'number' ? item : this.mismatch('a constant integer', item);
  }

  /** Comes before making this many more parts of a formula, and counts them as effort. */
  checkSize(parts: number): void {
    this.ticks += parts;
    if (this.formulas.count + parts > MAX_FORMULAS) {
      refuse(`the formulas would have more than ${MAX_FORMULAS} parts, which is the limit`);
    }
  }

  mismatch(expected: string, found: Item, hint?: string): never {
    return refuse(`expected ${expected}, but found ${this.describe(found)}`, hint);
  }

  /** The item much as the user would write it. */
  show(item: Item): string {
    if (!isListing(item)) {
      return this.showBriefly(item);
    }
    const parts = item.items.slice(0, MOST_ITEMS_SHOWN).map((part) => this.showBriefly(part));
    const [opener, closer] = BRACKETS[item.kind];
    return opener + parts.join(', ') + (item.items.length > parts.length ? ', ...' : '') + closer;
  }

  private describe(item: Item): string {
    if (isValue(item)) {
      return typeof item === 'string' ? `the value '${item}'` : String(item);
    }
    switch (item.kind) {
      case 'formula': {
        const name = this.booleanName(item.formula);
        return name === undefined ? 'a formula' : `the Boolean '${name}'`;
      }
      case 'sum':
        return 'a sum';
      case 'cases':
        return 'a value that depends on variables';
      case 'map':
        return `a map with the keys ${this.show(item.keys)}`;
      case 'term':
        return `the variable '${this.names.nameOf(item.variable)}'`;
      case 'array':
      case 'open':
        return `the array '${item.name}'`;
      default:
        return `the ${item.kind} ${this.show(item)}`;
    }
  }

  private showBriefly(item: Item): string {
    if (isValue(item)) {
      return String(item);
    }
    switch (item.kind) {
      case 'term': {
        const shift = ` ${item.offset < 0 ? '-' : '+'} ${Math.abs(item.offset)}`;
        return this.names.nameOf(item.variable) + (item.offset === 0 ? '' : shift);
      }
      case 'formula':
        return this.booleanName(item.formula) ?? '...';
      case 'range':
        return `${item.first}..${item.first + item.size - 1}`;
      case 'array':
      case 'open':
        return item.name;
      default:
        return '...';
    }
  }

  private booleanName(formula: FormulaRef): string | undefined {
    if (this.formulas.kindOf(formula) !== 'atom') {
      return undefined;
    }
    const atom = this.formulas.atomIn(formula);
    const variable = this.specification.problem.variables.variableOf(atom);
    const plain = this.variable(variable);
    return is(plain, 'formula') && plain.formula === formula
      ? this.names.nameOf(variable)
      : undefined;
  }
}

function mendFormula(item: Item): string {
  if (typeof item === 'number') {
    return 'the constants are true and false, and a name made of digits goes in backquotes';
  }
  if (is(item, 'sum')) {
    return "compare it with a number; for logic, write '!' for not, '|' for or and '&' for and";
  }
  if (is(item, 'term') || is(item, 'cases') || typeof item === 'string') {
    return "compare a variable with a value, using '=' or '!=', or with several: x in {a, b}";
  }
  return 'pick an element with [...], or combine them all with and(...) or or(...)';
}
