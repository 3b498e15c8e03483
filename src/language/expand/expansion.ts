import type { Work } from '../../base/work.js';
import type { FormulaRef } from '../../problem/formulas.js';
import { Specification, type Statement } from '../../problem/specification.js';
import { BOOLEAN_VALUES } from '../../problem/values.js';
import type { NameTable } from '../name-table.js';
import { inParameter } from '../parameters.js';
import type { ParsedStatement, Program } from '../program.js';
import { refuse } from '../source.js';
import { addendOf, linearOf, spellOut } from './arithmetic.js';
import { Context } from './context.js';
import { declare, domainOf } from './declarations.js';
import { formulasOf } from './functions.js';
import { is, isCollection, isValue, type Item, type Listing } from './items.js';
import { checkStatements, showBinding, type Binding } from './loops.js';
import { Machine } from './machine.js';
import { Scope } from './scope.js';

/** One round of a top-level `forall`. Few are ever shown, so `instance` is made on demand. */
class Round implements Statement {
  readonly #context: Context;
  readonly #binding: Binding;

  constructor(
    readonly formula: FormulaRef,
    readonly label: string | undefined,
    readonly line: number,
    readonly text: string,
    context: Context,
    binding: Binding,
  ) {
    this.#context = context;
    this.#binding = binding;
  }

  get instance(): string {
    return showBinding(this.#context, this.#binding);
  }
}

/** Carries out a model's statements, in order. */
export class Expansion {
  private readonly specification = new Specification();
  private readonly context = new Context(this.specification);
  private readonly scope: Scope;
  private readonly machine: Machine;

  constructor(
    private readonly program: Program,
    names: NameTable,
    private readonly overrides: ReadonlyMap<string, Program>,
  ) {
    const declares = program.declarations.some(({ kind }) => kind !== 'param');
    this.scope = new Scope(this.context, names, declares ? 'unknown' : 'boolean');
    this.machine = new Machine(this.context, this.scope);
  }

  *run(): Work<Specification> {
    const source = this.program.source;
    yield* this.scope.resolveUndeclared(source);
    for (const statement of this.program.statements) {
      try {
        yield* this.carryOut(statement);
      } catch (error) {
        throw source.place(error, statement.introduced.at(0)?.offset ?? statement.startOffset);
      }
    }
    return this.specification;
  }

  private carryOut(statement: ParsedStatement): Work<unknown> {
    switch (statement.kind) {
      case 'constraint':
        return this.constrain(statement);
      case 'param':
        return this.setParameter(statement);
      case 'bool':
      case 'var':
        return this.declareAll(statement);
      case 'definition':
        return this.define(statement);
      case 'branch':
        return this.branch(statement);
      default:
        return this.optimize(statement);
    }
  }

  private constrain(statement: ParsedStatement): Work<unknown> {
    const { label, startOffset, endOffset } = statement;
    const { statements } = this.specification;
    const line = this.program.source.lineAt(startOffset);
    const text = this.program.source.text.slice(startOffset, endOffset);
    return this.machine.run(this.program, statement, (formula, binding) => {
      checkStatements(statements.length + 1);
      statements.push(
        binding
          ? new Round(formula, label, line, text, this.context, binding)
          : { formula, label, line, text },
      );
    });
  }

  private *setParameter(statement: ParsedStatement): Work<void> {
    const [{ name }] = statement.introduced;
    const override = this.overrides.get(name.text);
    const [value] = yield* override
      ? inParameter(name.text, this.machine.run(override, override.statements[0]))
      : this.evaluate(statement);
    if (!isValue(value) && !isCollection(value) && !is(value, 'map')) {
      this.context.mismatch('a constant', value, "a formula or a sum is named with ':='");
    }
    this.scope.define(name, 'parameter', value);
  }

  private *declareAll(statement: ParsedStatement): Work<void> {
    const { context, scope } = this;
    const items = yield* this.evaluate(statement);
    const values =
      statement.kind === 'var' ? domainOf(context, items.pop() as Item) : BOOLEAN_VALUES;
    for (const [index, { name, offset }] of statement.introduced.entries()) {
      try {
        yield* declare(context, scope, name, items[index] as Listing, values);
      } catch (error) {
        throw this.program.source.place(error, offset);
      }
    }
  }

  private *define(statement: ParsedStatement): Work<void> {
    const [{ name }] = statement.introduced;
    const [item] = yield* this.evaluate(statement);
    this.scope.define(name, 'definition', item);
  }

  private *branch(statement: ParsedStatement): Work<void> {
    for (const formula of formulasOf(this.context, yield* this.evaluate(statement))) {
      this.specification.branchPrefix.push(formula);
    }
  }

  private *optimize(statement: ParsedStatement): Work<void> {
    const { context, specification } = this;
    if (specification.objective) {
      refuse('the model has an objective already', 'combine the two in one weighted sum');
    }
    const [item] = yield* this.evaluate(statement);
    const sum = spellOut(context, linearOf(context, addendOf(context, item)));
    specification.objective = { sense: statement.kind as 'minimize' | 'maximize', sum };
  }

  private evaluate(statement: ParsedStatement): Work<Item[]> {
    return this.machine.run(this.program, statement);
  }
}
