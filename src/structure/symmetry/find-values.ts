import type { Effort } from '../../base/effort.js';
import { atomOf, isNegative, type Lit } from '../../base/literal.js';
import { scramble } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { comparesValues } from '../graph/differences.js';
import type { ValueSymmetry } from './break-values.js';
import { isInvariant } from './invariance.js';

/** Each size of domain costs a pass over the problem. */
const MOST_FAMILIES = 4;

/**
 * For the variables of each size, values that they can all swap at once. Values that occur alike
 * are only candidates. A swap and a rotation generate all their permutations, and both are checked.
 */
export function* findValueSymmetries(problem: Problem, effort: Effort): Work<ValueSymmetry[]> {
  const symmetries: ValueSymmetry[] = [];
  for (const variables of largestFamilies(problem)) {
    const family = new Family(problem, problem.variables.size(variables[0]));
    const values = family.isTreatedAlike() ? family.valuesThatOccurAlike() : [];
    if (values.length < 2) {
      continue;
    }
    const generators = [family.rotation(values.slice(0, 2)), family.rotation(values)];
    if (yield* isInvariant(problem, generators, effort)) {
      symmetries.push({ variables, values });
    }
  }
  return symmetries;
}

function largestFamilies({ variables }: Problem): Var[][] {
  const all = [...Array(variables.count).keys()].filter((variable) => variables.size(variable) > 2);
  return largestFirst(all, (variable) => variables.size(variable)).slice(0, MOST_FAMILIES);
}

/** The items in classes of equal key. */
function largestFirst(items: readonly number[], keyOf: (item: number) => number): number[][] {
  const classes = new Map<number, number[]>();
  for (const item of items) {
    const members = classes.get(keyOf(item)) ?? [];
    members.push(item);
    classes.set(keyOf(item), members);
  }
  return [...classes.values()].sort((first, second) => second.length - first.length);
}

/** The variables of one size. */
class Family {
  constructor(
    private readonly problem: Problem,
    private readonly size: number,
  ) {}

  /** Whether the constraints that name whole variables are blind to which value is which. */
  isTreatedAlike(): boolean {
    const { variables, disequalities: edges, allDifferents, tables } = this.problem;
    const has = (variable: Var): boolean => variables.size(variable) === this.size;
    for (let edge = 0; edge < edges.count; edge++) {
      const ends = Number(has(edges.left(edge))) + Number(has(edges.right(edge)));
      if (ends === 1 || (ends === 2 && edges.offset(edge) !== 0)) {
        return false;
      }
    }
    const groups = allDifferents.filter((members) => members.some(({ variable }) => has(variable)));
    return groups.every(comparesValues) && !tables.some((table) => table.variables.some(has));
  }

  /** The largest class of values with one fingerprint, less those that gates and XORs mention. */
  valuesThatOccurAlike(): number[] {
    const { variables, clauses, atLeasts, xors, gates } = this.problem;
    const prints = new Int32Array(this.size);
    const note = (literal: Lit): void => {
      if (this.owns(literal)) {
        const variable = variables.variableOf(atomOf(literal));
        prints[this.valueOf(literal)] += scramble(1 + 2 * variable + Number(isNegative(literal)));
      }
    };
    clauses.entries.view().forEach(note);
    atLeasts.forEach(({ literals }) => literals.forEach(note));
    const outputs = Int32Array.from({ length: gates.count }, (_, gate) => gates.output(gate));
    const pinned = new Set<number>();
    for (const literals of [xors.entries.view(), gates.inputs.entries.view(), outputs]) {
      literals
        .filter((literal) => this.owns(literal))
        .forEach((own) => pinned.add(this.valueOf(own)));
    }
    const free = [...prints.keys()].filter((value) => !pinned.has(value));
    return largestFirst(free, (value) => prints[value])[0] ?? [];
  }

  /** Maps literals so that each of the values turns into the next, and the last into the first. */
  rotation(values: readonly number[]): (literal: Lit) => Lit {
    const shifts = new Int32Array(this.size);
    values.forEach((value, rank) => (shifts[value] = values[(rank + 1) % values.length] - value));
    return (literal) =>
      this.owns(literal) ? literal + 2 * shifts[this.valueOf(literal)] : literal;
  }

  private owns(literal: Lit): boolean {
    const { variables } = this.problem;
    return variables.size(variables.variableOf(atomOf(literal))) === this.size;
  }

  private valueOf(literal: Lit): number {
    return this.problem.variables.valueOf(atomOf(literal));
  }
}
