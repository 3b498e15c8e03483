import type { FormatName } from '../formats/input.js';
import type { Problem } from '../problem/problem.js';
import type { Var } from '../problem/variables.js';
import { show } from './checks.js';
import { BOOLEAN_DOMAIN, rangeDomain, type Domain } from './domain.js';
import { VariableNode } from './variable.js';

const DIMACS_NAME = /^[1-9]\d*$/;

/** A model's variables by name. A file may have millions, so its variables are made on demand. */
export class VariableTable {
  private readonly numberedCount: number;
  private readonly numbered: VariableNode[] = [];
  private readonly named = new Map<string, VariableNode>();
  private list: readonly VariableNode[] | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly format?: FormatName,
  ) {
    this.numberedCount = problem.variables.count;
  }

  checkNewName(name: string): void {
    if (typeof name !== 'string' || name === '') {
      throw new TypeError(`a variable's name must be a non-empty string, not ${show(name)}`);
    }
    if (this.find(name)) {
      throw new RangeError(`the model already has a variable ${show(name)}`);
    }
  }

  add(name: string, domain: Domain): VariableNode {
    const index = this.problem.variables.add(domain.size);
    const variable = new VariableNode(this.problem, index, name, domain);
    this.named.set(name, variable);
    this.list = undefined;
    return variable;
  }

  find(name: string): VariableNode | undefined {
    if (DIMACS_NAME.test(name) && Number(name) <= this.numberedCount) {
      return this.numberedAt(Number(name) - 1);
    }
    return this.named.get(name);
  }

  all(): readonly VariableNode[] {
    this.list ??= Object.freeze([
      ...Array.from({ length: this.numberedCount }, (_, index) => this.numberedAt(index)),
      ...this.named.values(),
    ]);
    return this.list;
  }

  private numberedAt(index: Var): VariableNode {
    if (this.numbered[index] === undefined) {
      const size = this.problem.variables.size(index);
      const domain = this.format === 'fd' ? rangeDomain(size) : BOOLEAN_DOMAIN;
      this.numbered[index] = new VariableNode(this.problem, index, String(index + 1), domain);
    }
    return this.numbered[index];
  }
}
