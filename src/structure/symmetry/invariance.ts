import type { Effort } from '../../base/effort.js';
import { IntVector } from '../../base/int-vector.js';
import { NO_LITERAL, type Lit } from '../../base/literal.js';
import { IntSorter } from '../../base/sort.js';
import type { Work } from '../../base/work.js';
import type { AtLeast } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import { forEachIndex } from '../for-each-index.js';
import { ABSENT, ListTable } from '../list-table.js';

type Permutation = (literal: Lit) => Lit;

const TICKS_PER_ENTRY = 4;
const IDENTITY: Permutation = (literal) => literal;

/** Whether each permutation turns every clause and sum into one. False if the effort runs out. */
export function* isInvariant(
  problem: Problem,
  permutations: readonly Permutation[],
  effort: Effort,
): Work<boolean> {
  const speller = new Speller(problem);
  const { count, spelling } = speller;
  const given = new ListTable(count);
  yield* forEachIndex(count, effort, (index) => {
    speller.spell(index, IDENTITY);
    given.enter(spelling.items, spelling.length);
    effort.spend(TICKS_PER_ENTRY * spelling.length);
  });
  let holds = true;
  yield* forEachIndex(count, effort, (index) => {
    holds &&= permutations.every((permute) => {
      speller.spell(index, permute);
      return given.find(spelling.items, spelling.length) !== ABSENT;
    });
    effort.spend(holds ? permutations.length * TICKS_PER_ENTRY * spelling.length : 0);
  });
  return holds && !effort.isSpent;
}

/** Writes clauses and sums as lists, which are equal if only the order of the terms differs. */
class Speller {
  /** The clauses are numbered first, and then the sums. */
  readonly count: number;
  readonly spelling = new IntVector();
  private readonly sorter = new IntSorter();
  /** Weights and bounds may not fit in a list, so each gets a small number. */
  private readonly codes = new Map<number, number>();

  constructor(private readonly problem: Problem) {
    this.count = problem.clauses.count + problem.atLeasts.length;
  }

  spell(index: number, permute: Permutation): void {
    const { clauses, atLeasts } = this.problem;
    const { spelling } = this;
    spelling.clear();
    if (index >= clauses.count) {
      this.spellSum(atLeasts[index - clauses.count], permute);
      return;
    }
    for (let at = clauses.start(index); at < clauses.end(index); at++) {
      spelling.push(permute(clauses.entries.items[at]));
    }
    this.sorter.sort(spelling.items, spelling.length);
  }

  /** It starts with what no clause has. */
  private spellSum({ literals, weights, bound, unless }: AtLeast, permute: Permutation): void {
    const terms = Array.from(literals, (literal, index) => [
      permute(literal),
      this.codeOf(weights?.[index] ?? 1),
    ]).sort((first, second) => first[0] - second[0] || first[1] - second[1]);
    const escape = unless === undefined ? NO_LITERAL : permute(unless);
    const entries = [NO_LITERAL, this.codeOf(bound), escape, ...terms.flat()];
    this.spelling.pushRange(entries, 0, entries.length);
  }

  private codeOf(number: number): number {
    const code = this.codes.get(number) ?? this.codes.size;
    this.codes.set(number, code);
    return code;
  }
}
