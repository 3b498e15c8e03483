import { atomOf, isNegative, type Lit } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';
import { BOOLEAN_VALUES, type Value } from '../problem/values.js';
import type { Var } from '../problem/variables.js';
import type { ClauseOrigin, TraceClause } from './events.js';
import type { Clause } from './task.js';

const INITIALS: Partial<Record<TraceClause['kind'], string>> = {
  input: 'C',
  assumption: 'A',
  learned: 'L',
  resolvent: 'R',
};

/** A name that could not be mistaken for a helper, a negation or several words. */
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.']*(\[[-\d, \][]*\])?$/u;

/** Puts literals and clauses in the user's words. */
export class Vocabulary {
  private readonly spellings: (string | undefined)[] = [];
  private readonly helperNames = new Map<Var, string>();
  private readonly clauseCounts = new Map<string, number>();

  constructor(private readonly problem: Pick<Problem, 'variables' | 'names'>) {}

  /** Helpers are `#1`, `#2` and so on, in the order of their first mention. */
  variable(variable: Var): string {
    const { variables, names } = this.problem;
    if (!variables.isHelper(variable)) {
      return quoted(names.nameOf(variable));
    }
    const name = this.helperNames.get(variable) ?? `#${this.helperNames.size + 1}`;
    this.helperNames.set(variable, name);
    return name;
  }

  literal(literal: Lit): string {
    return (this.spellings[literal] ??= this.spell(literal));
  }

  literals(literals: readonly Lit[]): string[] {
    return literals.map((literal) => this.literal(literal));
  }

  /** The next clause of its kind. */
  clause(kind: TraceClause['kind'], literals: readonly Lit[], origin?: ClauseOrigin): Clause {
    const number = (this.clauseCounts.get(kind) ?? 0) + 1;
    this.clauseCounts.set(kind, number);
    const name = kind in INITIALS ? `${INITIALS[kind]}${number}` : kind;
    return { literals, shown: { kind, name, literals: this.literals(literals), ...origin } };
  }

  private spell(literal: Lit): string {
    const { variables, names } = this.problem;
    const variable = variables.variableOf(atomOf(literal));
    const name = this.variable(variable);
    const values = names.valuesOf(variable);
    if (variables.isHelper(variable) || values.equals(BOOLEAN_VALUES)) {
      const sign = /^\d+$/.test(name) ? '-' : '¬';
      return isNegative(literal) ? `${sign}${name}` : name;
    }
    if (variables.isBoolean(variable)) {
      return `${name}=${quoted(values.at(isNegative(literal) ? 0 : 1))}`;
    }
    const value = values.at(variables.valueOf(atomOf(literal)));
    return `${name}${isNegative(literal) ? '≠' : '='}${quoted(value)}`;
  }
}

function quoted(word: Value): string {
  return typeof word !== 'string' || PLAIN_NAME.test(word) ? String(word) : `\`${word}\``;
}
