import { InputError, type Diagnostic } from '../../base/errors.js';
import type { Work } from '../../base/work.js';
import type { Specification } from '../../problem/specification.js';
import { BOOLEAN_VALUES, type ValueList } from '../../problem/values.js';
import type { Var } from '../../problem/variables.js';
import { MAX_ERRORS, MAX_VARIABLES } from '../limits.js';
import { UNUSED, type Name, type NameTable } from '../name-table.js';
import { suggest } from '../nearest.js';
import { refuse, type Source } from '../source.js';
import type { Context } from './context.js';
import { is, isValue, type Item, type OpenArray } from './items.js';

type Role = 'variable' | 'parameter' | 'value' | 'definition';

/**
 * What a name that the text does not declare stands for: nothing, a new Boolean, or something that
 * the specification has already.
 */
type Undeclared = 'unknown' | 'boolean' | 'existing';

/** Looking for a near name takes time, so only the first few unknown ones get a suggestion. */
const MOST_SUGGESTIONS = 20;
const NAMES_PER_PAUSE = 1024;

/** Each model's parameters, values and definitions, for the formulas that are later read over it. */
const DEFINED = new WeakMap<Specification, Map<string, Item>>();

/** The meanings of names. */
export class Scope {
  /** By the name's index. Loops put their bindings here too. */
  readonly meanings: (Item | undefined)[];
  /** Of the names that mean formulas, those formulas, which are quicker to reach here; else 0. */
  private readonly formulas: Int32Array;
  private readonly roles: (Role | undefined)[];
  private readonly defined: Map<string, Item>;
  private existing: Map<string, Item> | undefined;

  constructor(
    private readonly context: Context,
    readonly table: NameTable,
    readonly undeclared: Undeclared,
  ) {
    this.meanings = new Array<undefined>(table.all.length).fill(undefined);
    this.formulas = new Int32Array(table.all.length);
    this.roles = new Array<undefined>(table.all.length).fill(undefined);
    this.defined = DEFINED.get(context.specification) ?? new Map();
    DEFINED.set(context.specification, this.defined);
  }

  /** Settles the names that nothing introduces, even where no round of a loop would reach them. */
  *resolveUndeclared(source: Source): Work<void> {
    const errors: Diagnostic[] = [];
    for (const name of this.table.all) {
      // Whether `q[1]` in backquotes is an array's element shows only once arrays are declared.
      const isFree = name.origin === undefined && !isElement(name.text);
      if (isFree && name.firstUse !== UNUSED && this.find(name, !name.standsAlone) === undefined) {
        const hint = errors.length < MOST_SUGGESTIONS ? this.mend(name.text) : undefined;
        errors.push(source.diagnose(name.firstUse, unknown(name.text), hint));
        if (errors.length === MAX_ERRORS) {
          break;
        }
      }
      if (name.index % NAMES_PER_PAUSE === NAMES_PER_PAUSE - 1) {
        yield;
      }
    }
    if (errors.length > 0) {
      throw new InputError(errors);
    }
  }

  define(name: Name, role: Role, meaning: Item): Item {
    this.checkFree(name);
    this.roles[name.index] = role;
    this.meanings[name.index] = meaning;
    this.formulas[name.index] = is(meaning, 'formula') ? meaning.formula : 0;
    if (role !== 'variable') {
      this.defined.set(name.text, meaning);
    }
    return meaning;
  }

  meaningAt(index: number): Item | undefined {
    const formula = this.formulas[index];
    return formula === 0 ? this.meanings[index] : { kind: 'formula', formula };
  }

  checkFree(name: Name): void {
    const role = this.roles[name.index];
    if (role) {
      refuse(`'${name.text}' is a ${role} already`, 'choose another name');
    }
  }

  /** The meaning of a name that has none yet. */
  resolve(name: Name, isIndexed: boolean): Item {
    if (name.origin === 'statement') {
      refuse(`'${name.text}' is used before it is declared`, 'move its declaration up');
    }
    if (name.firstUse === UNUSED) {
      refuse(unknown(name.text), this.mend(name.text));
    }
    if (name.origin === 'set' && this.undeclared === 'unknown') {
      refuse(unknown(name.text), 'a value is known only after a set or a list has it');
    }
    const outside = name.origin === 'loop' ? 'it is known only inside its loop' : undefined;
    return (
      this.find(name, isIndexed) ?? refuse(unknown(name.text), outside ?? this.mend(name.text))
    );
  }

  /** `p[1, 2]`, where `p` is no declared array. */
  element(array: OpenArray, indices: readonly Item[]): Item {
    const parts = indices.map((index) => (isValue(index) ? index : this.context.integer(index)));
    const name = elementName(array.name, parts);
    return this.findVariable(name) ?? refuse(unknown(name), this.mend(name));
  }

  declareVariable(name: string, values: ValueList): Var {
    this.checkRoom(1);
    return this.context.names.declare(name, values);
  }

  checkRoom(count: number): void {
    if (this.context.specification.problem.variables.count + count > MAX_VARIABLES) {
      refuse(`the model would have more than ${MAX_VARIABLES} variables, which is the limit`);
    }
  }

  /** Gives a name that the text does not declare a meaning, if it can have one. */
  private find(name: Name, isIndexed: boolean): Item | undefined {
    if (this.undeclared === 'existing') {
      const spellings = [name.spelling, name.text, name.text.normalize('NFD')];
      const found = spellings.map((text) => this.findVariable(text) ?? this.others().get(text));
      const meaning = found.find((item) => item !== undefined) ?? openArray(name, isIndexed);
      this.meanings[name.index] = meaning;
      return meaning;
    }
    const open = openArray(name, isIndexed && this.undeclared === 'boolean');
    const meaning = open ?? this.findVariable(name.text);
    return meaning === undefined ? undefined : this.define(name, 'variable', meaning);
  }

  /** In a bare formula, this declares the variable if it is new. */
  private findVariable(name: string): Item | undefined {
    // In a bare formula, only an element can have been declared under another `Name`.
    const isNew = this.undeclared === 'boolean' && !isElement(name);
    let variable = isNew ? undefined : this.context.names.find(name);
    if (variable === undefined && this.undeclared === 'boolean') {
      variable = this.declareVariable(name, BOOLEAN_VALUES);
    }
    return variable === undefined ? undefined : this.context.variable(variable);
  }

  /** The specification's symbols, arrays, parameters and definitions. */
  private others(): Map<string, Item> {
    if (!this.existing) {
      const { problem, arrays } = this.context.specification;
      const existing = new Map<string, Item>();
      const domains = this.namedVariables().map((variable) => problem.names.valuesOf(variable));
      for (const domain of new Set(domains)) {
        for (const value of domain.numeric ? [] : domain) {
          if (typeof value === 'string') {
            existing.set(value, value);
          }
        }
      }
      arrays.forEach((array) => existing.set(array.name, { kind: 'array', ...array }));
      this.defined.forEach((meaning, name) => existing.set(name, meaning));
      this.existing = existing;
    }
    return this.existing;
  }

  private namedVariables(): Var[] {
    const { variables, names } = this.context.specification.problem;
    const all = Array.from({ length: variables.count }, (_, variable) => variable);
    return all.filter((variable) => names.isNamed(variable));
  }

  private mend(text: string): string {
    if (this.undeclared === 'existing') {
      const variables = this.namedVariables().map((each) => this.context.names.nameOf(each));
      const nearest = suggest(text, [...variables, ...this.others().keys()]);
      return nearest ?? 'the problem has no variable, value or definition of that name';
    }
    const known = this.table.all.filter((name) => name.origin).map((name) => name.text);
    return suggest(text, known) ?? "declare it with 'bool', 'var' or 'param'";
  }
}

export function elementName(array: string, indices: readonly unknown[]): string {
  return `${array}[${indices.join(',')}]`;
}

function isElement(name: string): boolean {
  return name.endsWith(']');
}

function openArray(name: Name, isIndexed: boolean): OpenArray | undefined {
  return isIndexed ? { kind: 'open', name: name.text } : undefined;
}

function unknown(name: string): string {
  return `unknown name '${name}'`;
}
