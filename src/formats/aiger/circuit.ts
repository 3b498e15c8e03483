import { InputError } from '../../base/errors.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import { Problem } from '../../problem/problem.js';
import { BOOLEAN_VALUES } from '../../problem/values.js';

/** Numbers and lists as in the file. A literal is twice its node, plus 1 if negated; 0 is false. */
export interface Circuit {
  readonly largestNode: number;
  readonly inputs: readonly number[];
  readonly inputNames: readonly string[];
  /** The outputs and the bad-state properties, of which one must hold. */
  readonly targets: readonly number[];
  /** The invariant constraints, which must all hold. */
  readonly invariants: readonly number[];
  /** For each gate, its output and its two operands. */
  readonly gates: Int32Array;
}

export const LITERALS_PER_GATE = 3;
const CONSTANT_NODE = 0;

/** Turns a circuit into a problem in which each gate follows those that it reads. */
export class CircuitBuilder {
  private readonly problem = new Problem();
  /** The problem's literal for each node that has one yet. */
  private readonly literals: NodeTable;
  /** Where each gate's node has its entry in the circuit's gates. */
  private readonly definitions: NodeTable;
  private readonly isEntered: Uint8Array;
  /** The gates that have been entered and not yet added. */
  private readonly path = new IntVector();

  constructor(private readonly circuit: Circuit) {
    const nodeCount = circuit.largestNode + 1;
    this.literals = new NodeTable(nodeCount);
    this.definitions = new NodeTable(nodeCount);
    this.isEntered = new Uint8Array(nodeCount);
  }

  build(): Problem {
    const { problem, circuit } = this;
    const { gates } = circuit;
    circuit.inputs.forEach((input, index) => {
      const variable = problem.names.declare(circuit.inputNames[index], BOOLEAN_VALUES);
      this.literals.set(this.newNode(input), problem.variables.equals(variable, 1));
    });
    for (let entry = 0; entry < gates.length; entry += LITERALS_PER_GATE) {
      this.definitions.set(this.newNode(gates[entry]), entry);
    }
    for (let entry = 0; entry < gates.length; entry += LITERALS_PER_GATE) {
      this.addGatesUpTo(atomOf(gates[entry]));
    }
    for (const invariant of circuit.invariants) {
      problem.clauses.add([this.literalOf(invariant)]);
    }
    problem.clauses.add(circuit.targets.map((target) => this.literalOf(target)));
    return problem;
  }

  private newNode(literal: number): number {
    const node = atomOf(literal);
    if (isNegative(literal) || node === CONSTANT_NODE) {
      throw new InputError({
        message: `literal ${literal} cannot be an input or the output of a gate`,
        hint: 'those are even numbers, from 2',
      });
    }
    if (this.literals.has(node) || this.definitions.has(node)) {
      throw new InputError({ message: `literal ${literal} is defined twice` });
    }
    return node;
  }

  /** Depth first, with a stack of its own, since circuits may be very deep. */
  private addGatesUpTo(root: number): void {
    const { path, problem } = this;
    const { gates } = this.circuit;
    if (this.isWaiting(root)) {
      this.enter(root);
    }
    while (path.length > 0) {
      const entry = this.definitions.get(path.last());
      const left = gates[entry + 1];
      const right = gates[entry + 2];
      if (this.isWaiting(atomOf(left))) {
        this.enter(atomOf(left));
      } else if (this.isWaiting(atomOf(right))) {
        this.enter(atomOf(right));
      } else {
        const operands = [this.literalOf(left), this.literalOf(right)];
        const output = problem.variables.addHelper();
        problem.gates.add('and', output, operands);
        this.literals.set(path.pop(), output);
      }
    }
  }

  private isWaiting(node: number): boolean {
    return this.definitions.has(node) && !this.literals.has(node);
  }

  private enter(node: number): void {
    if (this.isEntered[node] === 1) {
      throw new InputError({
        message: `gate ${2 * node} depends on itself`,
        hint: 'a combinational circuit has no cycle',
      });
    }
    this.isEntered[node] = 1;
    this.path.push(node);
  }

  private literalOf(literal: number): Lit {
    const node = atomOf(literal);
    if (node === CONSTANT_NODE && !this.literals.has(node)) {
      const never = this.problem.variables.addHelper();
      this.problem.clauses.add([negate(never)]);
      this.literals.set(node, never);
    }
    if (!this.literals.has(node)) {
      throw new InputError({ message: `literal ${literal} is used, but is no input and no gate` });
    }
    return isNegative(literal) ? negate(this.literals.get(node)) : this.literals.get(node);
  }
}

/** A number from 0 for some of the nodes. It is stored plus 1, so that no filling is needed. */
class NodeTable {
  private readonly successors: Int32Array;

  constructor(nodeCount: number) {
    this.successors = new Int32Array(nodeCount);
  }

  has(node: number): boolean {
    return this.successors[node] > 0;
  }

  get(node: number): number {
    return this.successors[node] - 1;
  }

  set(node: number, value: number): void {
    this.successors[node] = value + 1;
  }
}
