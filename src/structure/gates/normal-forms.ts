import { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negate, positive, type Lit } from '../../base/literal.js';
import { IntSorter } from '../../base/sort.js';
import { ListTable } from '../list-table.js';
import { AND, ITE, MAJORITY, XOR } from './circuit.js';
import type { Classes } from './classes.js';

/** Simplifies gates, and merges the outputs of those that come out the same. */
export class NormalForms {
  /** The inputs of the gate at hand, which must lead their classes. */
  readonly inputs = new IntVector();
  /** Each form is a gate's inputs and then its kind. */
  private readonly forms: ListTable;
  private readonly outputs = new IntVector();
  private readonly sorter = new IntSorter();

  constructor(
    private readonly classes: Classes,
    gateCount: number,
  ) {
    this.forms = new ListTable(2 * gateCount);
  }

  enter(kind: number, output: Lit): void {
    const items = this.inputs.items;
    if (kind === ITE) {
      this.enterIte(output, items[0], items[1], items[2]);
      return;
    }
    this.sorter.sort(items, this.inputs.length);
    if (kind === AND) {
      this.enterAnd(output);
    } else if (kind === XOR) {
      this.enterXor(output);
    } else {
      this.enterMajority(output, items[0], items[1], items[2]);
    }
  }

  private enterAnd(output: Lit): void {
    const { classes, inputs } = this;
    const { items, length } = inputs;
    inputs.clear();
    for (let index = 0; index < length; index++) {
      const input = items[index];
      const previous = inputs.length > 0 ? inputs.last() : classes.true;
      if (input === classes.false || input === negate(previous)) {
        classes.merge(output, classes.false);
        return;
      }
      if (output === classes.true) {
        classes.merge(input, classes.true);
      }
      if (input !== classes.true && input !== previous) {
        inputs.push(input);
      }
    }
    this.file(AND, output, classes.true);
  }

  private enterXor(output: Lit): void {
    const { classes, inputs } = this;
    const { items, length } = inputs;
    let isFlipped = false;
    inputs.clear();
    for (let index = 0; index < length; index++) {
      const input = items[index];
      if (classes.isConstant(input)) {
        isFlipped = isFlipped !== (input === classes.true);
        continue;
      }
      isFlipped = isFlipped !== isNegative(input);
      if (inputs.length > 0 && atomOf(inputs.last()) === atomOf(input)) {
        inputs.pop();
      } else {
        inputs.push(positive(atomOf(input)));
      }
    }
    this.file(XOR, isFlipped ? negate(output) : output, classes.false);
  }

  private enterIte(output: Lit, condition: Lit, then: Lit, otherwise: Lit): void {
    const classes = this.classes;
    if (isNegative(condition)) {
      this.enterIte(output, negate(condition), otherwise, then);
    } else if (condition === classes.true || then === otherwise) {
      classes.merge(output, then);
    } else if (then === classes.false || then === negate(condition)) {
      this.enterBinary(AND, output, negate(condition), otherwise);
    } else if (then === classes.true || then === condition) {
      this.enterBinary(AND, negate(output), negate(condition), negate(otherwise));
    } else if (otherwise === classes.false || otherwise === condition) {
      this.enterBinary(AND, output, condition, then);
    } else if (otherwise === classes.true || otherwise === negate(condition)) {
      this.enterBinary(AND, negate(output), condition, negate(then));
    } else if (then === negate(otherwise)) {
      this.enterBinary(XOR, output, condition, otherwise);
    } else if (isNegative(then)) {
      this.fileTernary(ITE, negate(output), condition, negate(then), negate(otherwise));
    } else {
      this.fileTernary(ITE, output, condition, then, otherwise);
    }
  }

  /** The inputs are in ascending order, so a constant comes last. */
  private enterMajority(output: Lit, first: Lit, second: Lit, third: Lit): void {
    const classes = this.classes;
    if (atomOf(first) === atomOf(second)) {
      classes.merge(output, first === second ? first : third);
    } else if (atomOf(second) === atomOf(third)) {
      classes.merge(output, second === third ? second : first);
    } else if (third === classes.false) {
      this.enterBinary(AND, output, first, second);
    } else if (third === classes.true) {
      this.enterBinary(AND, negate(output), negate(first), negate(second));
    } else if (isNegative(first)) {
      this.fileTernary(MAJORITY, negate(output), negate(first), negate(second), negate(third));
    } else {
      this.fileTernary(MAJORITY, output, first, second, third);
    }
  }

  private enterBinary(kind: number, output: Lit, first: Lit, second: Lit): void {
    this.inputs.clear();
    this.inputs.push(first);
    this.inputs.push(second);
    this.enter(kind, output);
  }

  private fileTernary(kind: number, output: Lit, first: Lit, second: Lit, third: Lit): void {
    const items = this.inputs.items;
    items[0] = first;
    items[1] = second;
    items[2] = third;
    this.lookUp(kind, output);
  }

  /** Without any input the gate has the neutral value, and with one it is a copy. */
  private file(kind: number, output: Lit, neutral: Lit): void {
    const inputs = this.inputs;
    if (inputs.length > 1) {
      this.lookUp(kind, output);
    } else {
      this.classes.merge(output, inputs.length === 1 ? inputs.last() : neutral);
    }
  }

  private lookUp(kind: number, output: Lit): void {
    const { inputs, outputs } = this;
    inputs.push(kind);
    const form = this.forms.enter(inputs.items, inputs.length);
    if (form === outputs.length) {
      outputs.push(output);
    } else {
      this.classes.merge(outputs.items[form], output);
    }
  }
}
