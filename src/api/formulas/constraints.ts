import type { Relation } from '../../problem/sums.js';
import { checkInteger, flattened, listOf, show } from '../checks.js';
import { and } from './connectives.js';
import { Expression, termFormula, weigh } from './expression.js';
import { recipeOf, type Formula } from './formula.js';
import { Linear, type OwnedTerm } from './linear.js';
import type { Addend, Many, Sum, Term, Value, Variable } from './types.js';
import { kindsOf } from './variable.js';

/** A value for each of the columns. */
type Row<Columns> = {
  readonly [Index in keyof Columns]: Columns[Index] extends {
    readonly values: readonly (infer T)[];
  }
    ? T
    : number;
};

/** True when no more than `count` of the formulas are. */
export function atMost(count: number, ...operands: Many<Formula>): Formula {
  return compareCount(operands, '<=', count);
}

/** True when `count` or more of the formulas are. */
export function atLeast(count: number, ...operands: Many<Formula>): Formula {
  return compareCount(operands, '>=', count);
}

/** True when just `count` of the formulas are. */
export function exactly(count: number, ...operands: Many<Formula>): Formula {
  return compareCount(operands, '=', count);
}

/** The addends' total, each times its weight if there are weights. A true formula counts as 1. */
export function sum(addends: Iterable<Addend>, weights?: Iterable<number>): Sum {
  const parts = listOf(addends, 'the addends');
  const factors = weights === undefined ? parts.map(() => 1) : listOf(weights, 'the weights');
  if (factors.length !== parts.length) {
    throw new RangeError(`there are ${parts.length} addends, but ${factors.length} weights`);
  }
  for (const factor of factors) {
    checkInteger(factor, 'a weight');
  }
  return new Expression(weigh(parts, factors)) as unknown as Sum;
}

/** True when no two of the variables or terms are equal. Beside integers, true is 1 and false 0. */
export function allDifferent(...members: Many<Variable | Term>): Formula {
  const all = flattened<unknown>(members) as Expression[];
  const forms = all.map(termOf);
  const having = (kind: string, lacking: string): Expression[] =>
    all.filter((member) => {
      const kinds = kindsOf(member);
      return kinds.has(kind) && !kinds.has(lacking);
    });
  // By value, true is never 1. So these pairs are left to `ne`, which converts or refuses.
  const booleans = having('boolean', 'number');
  const integers = booleans.length > 0 ? having('number', 'boolean') : [];
  return and(
    termFormula(forms, (terms) => terms.allDifferent(forms)),
    booleans.flatMap((boolean) => integers.map((integer) => boolean.ne(integer))),
  );
}

/** True when the variables or terms take the values of one of the rows. */
export function table<const Columns extends readonly (Variable | Term)[]>(
  columns: Columns,
  rows: Iterable<NoInfer<Row<Columns>>>,
): Formula {
  const members = listOf(columns, 'the columns') as unknown as readonly Expression[];
  const forms = Array.from(members, termOf);
  const tuples = Array.from(listOf(rows, 'the rows'), (row) => {
    const tuple = [...listOf(row as Iterable<Value>, 'a row')];
    if (tuple.length !== members.length) {
      throw new RangeError(`there are ${members.length} columns, but a row of ${tuple.length}`);
    }
    tuple.forEach((value, column) => members[column].checkValue(value));
    return tuple;
  });
  return termFormula(forms, (terms) => terms.table(forms, tuples));
}

function compareCount(operands: Many<Formula>, relation: Relation, count: number): Formula {
  checkInteger(count, 'the count, which comes first,');
  const recipes = flattened(operands).map(recipeOf);
  const weights = recipes.map(() => 1);
  return weigh([...recipes, count], [...weights, -1]).compare(relation);
}

function termOf(member: unknown): OwnedTerm {
  if (!(member instanceof Expression) || member.form instanceof Linear) {
    throw new TypeError(`expected a variable, or a variable plus a constant, not ${show(member)}`);
  }
  return member.form;
}
