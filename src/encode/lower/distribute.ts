import { InputError } from '../../base/errors.js';
import { negate, type Lit } from '../../base/literal.js';
import { isNegated, nodeOf, not, type FormulaRef, type Formulas } from '../../problem/formulas.js';
import type { Problem } from '../../problem/problem.js';
import { totalOf } from '../../problem/sums.js';
import type { Variables } from '../../problem/variables.js';
import { differenceClauses, equalityClauses, expand } from '../expand.js';
import { coverClauses, parityClauses } from '../subsets.js';
import { NodeLiterals } from './node-literals.js';
import { Sharing } from './sharing.js';

type Cnf = readonly (readonly Lit[])[];

/** Distribution may write this many literals, and some more for each operand in the input. */
const BASE_ALLOWANCE = 4_000_000;
const ALLOWANCE_PER_OPERAND = 8;

/** Adds clauses that are equivalent to the formulas, with no helper. */
export function distribute(formulas: Formulas, roots: readonly FormulaRef[], into: Problem): void {
  const distribution = new Distribution(formulas, into.variables, roots);
  for (const cnf of [...new Set(roots)].map((root) => distribution.cnfOf(root))) {
    cnf.forEach((clause) => into.clauses.add(clause));
  }
}

class Distribution {
  private readonly sharing: Sharing;
  private readonly literals: NodeLiterals;
  private readonly done = new Map<FormulaRef, Cnf>();
  private allowance: number;

  constructor(
    private readonly formulas: Formulas,
    private readonly variables: Variables,
    roots: readonly FormulaRef[],
  ) {
    this.sharing = new Sharing(formulas);
    this.literals = new NodeLiterals(formulas, variables);
    this.allowance = BASE_ALLOWANCE + ALLOWANCE_PER_OPERAND * formulas.operands.entries.length;
    roots.forEach((root) => this.sharing.use(root));
  }

  cnfOf(root: FormulaRef): Cnf {
    const { done } = this;
    const stack: { formula: FormulaRef; outline?: FormulaRef[][] }[] = [{ formula: root }];
    for (let frame = stack.pop(); frame; frame = stack.pop()) {
      const { formula, outline } = frame;
      if (outline) {
        done.set(formula, withoutRepeats(outline.flatMap((parts) => this.disjoin(parts))));
      } else if (this.formulas.kindOf(formula) === 'atom') {
        done.set(formula, [[this.literals.get(formula)]]);
      } else if (!done.has(formula)) {
        frame.outline = [];
        stack.push(frame);
        for (const parts of this.outlineOf(formula)) {
          this.spend(parts.length);
          frame.outline.push(parts);
          parts.filter((part) => !done.has(part)).forEach((part) => stack.push({ formula: part }));
        }
      }
    }
    return done.get(root) as Cnf;
  }

  /** The formula as clauses whose members are smaller formulas. */
  private outlineOf(formula: FormulaRef): Iterable<FormulaRef[]> {
    const { formulas, variables, sharing } = this;
    const node = nodeOf(formula);
    const data = formulas.dataOf(node);
    const negated = isNegated(formula);
    const signed = (part: FormulaRef): FormulaRef => (negated ? not(part) : part);
    const operands = formulas.operands.view(node);
    switch (data.kind) {
      case 'true':
      case 'and': {
        const parts = sharing.flatten(node, { copyShort: true });
        return negated ? [parts.map(not)] : parts.map((part) => [part]);
      }
      case 'atom':
        return [[formula]];
      case 'xor': {
        const [first, ...rest] = sharing.flatten(node, { copyShort: false });
        return parityClauses([signed(first), ...rest]);
      }
      case 'ite':
        return [
          [not(operands[0]), signed(operands[1])],
          [operands[0], signed(operands[2])],
        ];
      case 'atLeast': {
        const order = [...operands.keys()].sort((a, b) => data.weights[b] - data.weights[a]);
        return coverClauses(
          order.map((index) => signed(operands[index])),
          order.map((index) => data.weights[index]),
          negated ? totalOf(data.weights) - data.bound + 1 : data.bound,
        );
      }
      case 'differ': {
        const clauses = (negated ? equalityClauses : differenceClauses)(variables, data);
        return clauses.map((clause) => clause.map((literal) => formulas.literal(literal)));
      }
      default: {
        const expanded = expand(formulas, variables, data);
        sharing.use(expanded);
        return [[signed(expanded)]];
      }
    }
  }

  private disjoin(parts: FormulaRef[]): Cnf {
    const factors = parts.map((part) => this.done.get(part) as Cnf);
    if (factors.length === 1) {
      this.spend(literalCount(factors[0]));
      return factors[0];
    }
    // Factors of one clause are joined at once, or a long clause would cost its square.
    const common = factors.flatMap((factor) => (factor.length === 1 ? factor[0] : []));
    return factors
      .filter((factor) => factor.length !== 1)
      .reduce((product, factor) => this.multiply(product, factor), this.multiply([[]], [common]));
  }

  private multiply(left: Cnf, right: Cnf): Cnf {
    this.spend(left.length * literalCount(right) + right.length * literalCount(left));
    const product: Lit[][] = [];
    for (const first of left) {
      for (const second of right) {
        const literals = new Set([...first, ...second]);
        const clause = [...literals];
        if (!clause.some((literal) => literals.has(negate(literal)))) {
          product.push(clause.sort((a, b) => a - b));
        }
      }
    }
    return product;
  }

  private spend(literals: number): void {
    this.allowance -= literals;
    if (this.allowance < 0) {
      throw new InputError({
        message: `distribution would blow up: it takes more than ${BASE_ALLOWANCE} literals`,
        hint: 'the tseitin style adds helper variables, and stays linear',
      });
    }
  }
}

function literalCount(cnf: Cnf): number {
  return cnf.reduce((count, clause) => count + clause.length, 0);
}

function withoutRepeats(cnf: Cnf): Cnf {
  return cnf.length < 2 ? cnf : [...new Map(cnf.map((clause) => [clause.join(), clause])).values()];
}
