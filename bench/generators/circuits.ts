import { negate, type Lit } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { range } from '../../src/families/sample.js';
import { Problem } from '../../src/problem/problem.js';
import { BOOLEAN_SIZE } from '../../src/problem/variables.js';

/** Gates as clauses. Numbers are lists of bits, lowest first. */
class Circuit {
  readonly problem = new Problem();

  input(): Lit {
    const { variables } = this.problem;
    return variables.equals(variables.add(BOOLEAN_SIZE), 1);
  }

  number(bits: number): Lit[] {
    return range(bits).map(() => this.input());
  }

  require(...clause: Lit[]): void {
    this.problem.clauses.add(clause);
  }

  and(left: Lit, right: Lit): Lit {
    const output = this.input();
    this.require(negate(output), left);
    this.require(negate(output), right);
    this.require(output, negate(left), negate(right));
    return output;
  }

  or(left: Lit, right: Lit): Lit {
    return negate(this.and(negate(left), negate(right)));
  }

  xor(left: Lit, right: Lit): Lit {
    const output = this.input();
    this.require(negate(output), left, right);
    this.require(negate(output), negate(left), negate(right));
    this.require(output, negate(left), right);
    this.require(output, left, negate(right));
    return output;
  }

  /** Long multiplication, adding one row at a time with a rippling carry. */
  multiply(left: Lit[], right: Lit[]): Lit[] {
    const zero = this.input();
    this.require(negate(zero));
    const product = left.map(() => zero);
    for (const [row, rightBit] of right.entries()) {
      let carry = zero;
      for (const [column, leftBit] of left.entries()) {
        const term = this.and(leftBit, rightBit);
        const before = product[row + column];
        const halfSum = this.xor(before, term);
        product[row + column] = this.xor(halfSum, carry);
        carry = this.or(this.and(before, term), this.and(halfSum, carry));
      }
      product.push(carry);
    }
    return product;
  }
}

/** Can a × b differ from b × a? Never. */
export function multiplierMiter(bits: number): Problem {
  return miter(bits, (left, right) => [right, left]);
}

/** Can two copies of one multiplier differ? Never. */
export function twinMiter(bits: number): Problem {
  return miter(bits, (left, right) => [left, right]);
}

function miter(bits: number, rewire: (left: Lit[], right: Lit[]) => [Lit[], Lit[]]): Problem {
  const circuit = new Circuit();
  const left = circuit.number(bits);
  const right = circuit.number(bits);
  const product = circuit.multiply(left, right);
  const other = circuit.multiply(...rewire(left, right));
  circuit.require(...product.map((bit, place) => circuit.xor(bit, other[place])));
  return circuit.problem;
}

/** Is `target`, which has at most twice as many bits, the product of two numbers of `bits` bits? */
export function factoring(target: number, bits: number): Problem {
  const circuit = new Circuit();
  const product = circuit.multiply(circuit.number(bits), circuit.number(bits));
  for (const [place, bit] of product.entries()) {
    const isSet = Math.floor(target / 2 ** place) % 2 === 1;
    circuit.require(isSet ? bit : negate(bit));
  }
  return circuit.problem;
}

/** A prime of exactly `bits` bits. */
export function randomPrime(bits: number, random: Random): number {
  const least = 2 ** (bits - 1);
  for (;;) {
    const candidate = least + 2 * random.below(least / 2) + 1;
    if (isPrime(candidate)) {
      return candidate;
    }
  }
}

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) {
    if (number % divisor === 0) {
      return false;
    }
  }
  return true;
}
