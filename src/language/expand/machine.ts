import type { Work } from '../../base/work.js';
import { not, type FormulaRef } from '../../problem/formulas.js';
import { FUNCTION_NAMES, Op, type ParsedStatement, type Program } from '../program.js';
import { multiply } from './arithmetic.js';
import { checkLength } from './collections.js';
import { combine } from './combine.js';
import type { Context } from './context.js';
import { call } from './functions.js';
import { is, itemOf, type Item } from './items.js';
import { lookUp } from './lookup.js';
import { Loops, showBinding, type Binding } from './loops.js';
import type { Scope } from './scope.js';
import { mapOf, setOf } from './sets.js';

const TICKS_PER_PAUSE = 4096;
const LONGEST_CIRCUMSTANCE = 200;

/** Takes a formula that a statement requires, and the round in which it does. */
type Requirer = (formula: FormulaRef, binding: Binding | undefined) => void;

/** Runs the code of statements. */
export class Machine {
  private readonly loops: Loops;
  private stack: Item[] = [];
  /** Where in the text each item on the stack comes from. */
  private readonly origins: number[] = [];
  private readonly marks: number[] = [];
  private address = 0;
  /** The place to blame for an error. */
  private offset = 0;
  private nextPause = TICKS_PER_PAUSE;

  constructor(
    private readonly context: Context,
    private readonly scope: Scope,
  ) {
    this.loops = new Loops(context, scope);
  }

  /** Gives the items that the statement's code leaves. */
  *run(program: Program, statement: ParsedStatement, require?: Requirer): Work<Item[]> {
    this.stack = [];
    this.address = statement.startAddress;
    try {
      while (!this.advance(program, statement.endAddress, require)) {
        this.nextPause = this.context.ticks + TICKS_PER_PAUSE;
        this.loops.checkCourse();
        this.context.checkSize(0);
        checkLength(this.stack.length);
        yield;
      }
    } catch (error) {
      throw program.source.place(error, this.offset, this.circumstance());
    }
    return this.stack;
  }

  /** Runs to the end, or until a pause is due. */
  private advance(program: Program, end: number, require: Requirer | undefined): boolean {
    const context = this.context;
    const ops = program.ops.items;
    const argumentAt = program.arguments.items;
    const offsets = program.offsets.items;
    while (this.address < end) {
      if (++context.ticks > this.nextPause) {
        return false;
      }
      const address = this.address++;
      if (ops[address] === Op.Nothing) {
        continue;
      }
      this.offset = offsets[address];
      const result = this.execute(program, ops[address], argumentAt[address], require);
      if (result !== undefined) {
        this.origins[this.stack.length] = offsets[address];
        this.stack.push(result);
      }
    }
    return true;
  }

  private execute(
    program: Program,
    op: Op,
    argument: number,
    require?: Requirer,
  ): Item | undefined {
    const { context, scope } = this;
    const formulas = context.formulas;
    switch (op) {
      case Op.Constant:
        return program.constants[argument];
      case Op.Name:
      case Op.ArrayName:
      case Op.NameOrSymbol:
        return scope.meaningAt(argument) ?? this.resolve(op, argument);
      case Op.Formula:
        return itemOf(this.popFormula());
      case Op.Not:
        return itemOf(not(this.popFormula()));
      case Op.And:
        return itemOf(formulas.and(this.popFormulas(argument)));
      case Op.Or:
        return itemOf(formulas.or(this.popFormulas(argument)));
      case Op.Xor:
        return itemOf(formulas.xor(this.popFormulas(argument)));
      case Op.Implies: {
        const denial = not(this.popFormula());
        const counterexample = this.popFormulas(argument - 1);
        counterexample.push(denial);
        return itemOf(not(formulas.and(counterexample)));
      }
      case Op.ImpliedBy: {
        const premise = this.popFormula();
        return itemOf(formulas.implies(premise, this.popFormula()));
      }
      case Op.Iff:
        return itemOf(formulas.iff(this.popFormula(), this.popFormula()));
      case Op.Negate:
        return multiply(context, -1, this.pop());
      case Op.Mark:
        this.marks.push(this.stack.length);
        return this.jumpIf(true, argument);
      case Op.Tuple:
        return { kind: 'tuple', items: this.popMarked() };
      case Op.List:
        return { kind: 'list', items: this.popMarked() };
      case Op.Set:
        return setOf(context, this.popMarked());
      case Op.Map:
        return mapOf(context, this.popMarked());
      case Op.Index:
        return this.index();
      case Op.Call:
      case Op.CallWithLoop:
        return call(context, FUNCTION_NAMES[argument], this.popMarked(), op === Op.CallWithLoop);
      case Op.Jump:
        return this.jumpIf(true, argument);
      case Op.SkipIfFalse:
      case Op.SkipIfTrue:
        return this.skip(op === Op.SkipIfTrue, argument);
      case Op.Unless:
        return this.jumpIf(!this.popCondition(), argument);
      case Op.Next:
        return this.jumpIf(!this.loops.next(this.stack.length), argument);
      case Op.Loop:
        this.loops.start(program.patterns[argument], this.pop(), this.stack.length);
        return undefined;
      case Op.Require:
        require?.(this.popFormula(), this.loops.binding);
        return undefined;
      default: {
        const right = this.pop();
        return combine(context, this.pop(), op, right);
      }
    }
  }

  private resolve(op: Op, index: number): Item {
    const name = this.scope.table.all[index];
    return op === Op.NameOrSymbol
      ? this.scope.define(name, 'value', name.text)
      : this.scope.resolve(name, op === Op.ArrayName);
  }

  private index(): Item {
    const indices = this.popMarked();
    const target = this.pop();
    return is(target, 'open')
      ? this.scope.element(target, indices)
      : lookUp(this.context, target, indices);
  }

  private jumpIf(condition: boolean, address: number): undefined {
    if (condition) {
      this.address = address;
    }
    return undefined;
  }

  private skip(decisive: boolean, address: number): boolean | undefined {
    // In a bare formula, an operand that does not matter still declares its variables.
    const maySkip = this.scope.undeclared !== 'boolean' || this.loops.depth > 0;
    if (maySkip && this.stack[this.stack.length - 1] === decisive) {
      this.address = address;
      return decisive;
    }
    return undefined;
  }

  private pop(): Item {
    return this.stack.pop() as Item;
  }

  private popMarked(): Item[] {
    return this.stack.splice(this.marks.pop() as number);
  }

  private popFormula(): FormulaRef {
    this.offset = this.origins[this.stack.length - 1];
    return this.context.formula(this.pop());
  }

  private popFormulas(count: number): FormulaRef[] {
    const operands = new Array<FormulaRef>(count);
    for (let index = count - 1; index >= 0; index--) {
      operands[index] = this.popFormula();
    }
    return operands;
  }

  private popCondition(): boolean {
    this.offset = this.origins[this.stack.length - 1];
    const condition = this.pop();
    const hint = "a condition on variables goes in the body: before '->', or as a factor in a sum";
    return typeof condition === 'boolean'
      ? condition
      : this.context.mismatch("a condition on constants after 'where'", condition, hint);
  }

  private circumstance(): string {
    const binding = this.loops.binding;
    const shown = binding ? `, when ${showBinding(this.context, binding)}` : '';
    return shown.length > LONGEST_CIRCUMSTANCE ? '' : shown;
  }
}
