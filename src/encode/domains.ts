import { IntVector } from '../base/int-vector.js';
import { atomOf, isNegative, negate, positive, type Atom, type Lit } from '../base/literal.js';
import type { Var, Variables } from '../problem/variables.js';
import type { DomainCode } from './domain-codes.js';
import { andGateSize, NO_SIZE, plus, times, type Size } from './size.js';
import type { Target } from './target.js';

/** What stands for a problem's variables in its encoding. */
export interface Domains {
  /** Whether every literal stands for itself. */
  readonly keepsAtoms: boolean;
  /** The most literals in a cube. */
  readonly cubeWidth: number;
  /** The encoding's variables that together fix this one. */
  variablesOf(variable: Var): Var[];
  /** The encoding's literals that all hold just when the variable has the value. */
  cubeOf(variable: Var, value: number): Lit[];
  /** One equivalent literal, which may be a new helper or a constant. */
  literal(literal: Lit): Lit;
  /** An equivalent clause. */
  clause(literals: ArrayLike<Lit>): Lit[];
  constrain(): void;
  size(): Size;
}

/** For a target that has the source's own variables. */
export function keptDomains(source: Variables): Domains {
  return {
    keepsAtoms: true,
    cubeWidth: 1,
    variablesOf: (variable) => [variable],
    cubeOf: (variable, value) => [source.equals(variable, value)],
    literal: (literal) => literal,
    clause: (literals) => Array.from(literals),
    constrain: () => {},
    size: () => ({ ...NO_SIZE, atoms: source.atomCount }),
  };
}

/** Gives the target, which starts empty, the bits of each variable in turn. A Boolean is one bit. */
export class BooleanDomains implements Domains {
  readonly keepsAtoms: boolean;
  readonly cubeWidth: number = 1;
  private readonly firstBits = new IntVector();
  private readonly bits = new Map<Var, Lit[]>();
  private readonly atomLiterals = new Map<Atom, Lit>();

  constructor(
    private readonly source: Variables,
    private readonly target: Target,
    private readonly code: DomainCode,
  ) {
    this.keepsAtoms = code.keepsAtoms;
    const { variables } = target.problem;
    variables.reserve(source.count);
    this.firstBits.reserve(source.count + 1);
    for (let variable = 0; variable < source.count; variable++) {
      this.firstBits.push(variables.count);
      if (source.isHelper(variable)) {
        variables.addHelper();
      } else if (source.isBoolean(variable)) {
        variables.addBooleans(1);
      } else {
        const first = variables.count;
        variables.addBooleans(code.bitCount(source.size(variable)));
        const bits = range(first, variables.count).map(positive);
        this.bits.set(variable, bits);
        this.cubeWidth = Math.max(this.cubeWidth, code.cube(bits, bits.length >> 1).length);
      }
    }
    this.firstBits.push(variables.count);
  }

  variablesOf(variable: Var): Var[] {
    return range(this.firstBits.items[variable], this.firstBits.items[variable + 1]);
  }

  cubeOf(variable: Var, value: number): Lit[] {
    const bits = this.bits.get(variable);
    if (bits) {
      return this.code.cube(bits, value);
    }
    const bit = positive(this.firstBits.items[variable]);
    return [value === 1 ? bit : negate(bit)];
  }

  literal(literal: Lit): Lit {
    if (this.keepsAtoms) {
      return literal;
    }
    const atom = atomOf(literal);
    const holds = this.atomLiterals.get(atom) ?? this.target.and(this.cubeOfAtom(atom));
    if (!this.source.isBoolean(this.source.variableOf(atom))) {
      this.atomLiterals.set(atom, holds);
    }
    return isNegative(literal) ? negate(holds) : holds;
  }

  /** `v≠x` is a disjunction of bits already, so only `v=x` needs a helper. */
  clause(literals: ArrayLike<Lit>): Lit[] {
    const own = Array.from(literals);
    if (this.keepsAtoms) {
      return own;
    }
    return own.flatMap((literal) =>
      isNegative(literal) ? this.cubeOfAtom(atomOf(literal)).map(negate) : this.literal(literal),
    );
  }

  constrain(): void {
    for (const [variable, bits] of this.bits) {
      this.code.constrain(this.target, bits, this.source.size(variable));
    }
  }

  size(): Size {
    let size = { ...NO_SIZE, atoms: this.firstBits.last() };
    for (const [variable, bits] of this.bits) {
      size = plus(size, this.code.constraintSize(this.target, bits));
      if (!this.keepsAtoms) {
        size = plus(size, times(this.source.size(variable), andGateSize(this.cubeWidth)));
      }
    }
    return size;
  }

  private cubeOfAtom(atom: Atom): Lit[] {
    return this.cubeOf(this.source.variableOf(atom), this.source.valueOf(atom));
  }
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}
