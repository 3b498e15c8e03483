import { InputError, type Diagnostic } from '../../base/errors.js';
import { MAX_CLAUSES, MAX_LITERALS } from '../../base/limits.js';
import { negative, positive } from '../../base/literal.js';
import { isDigit } from '../bytes/ascii.js';
import { MAX_NAMES } from '../limits.js';
import { quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';
import { CUT_HINT } from '../scan/warnings.js';
import type { Draft, Goal, Relation } from './draft.js';

/** What was read last, with what may follow it. */
const EXPECTED_AFTER = {
  statement: 'a term',
  opening: 'a term or ";"',
  sign: 'a coefficient',
  coefficient: 'a variable',
  times: 'a variable',
  tilde: 'a variable',
  factor: 'a term, or ">=", "<=" or "=" and a bound',
  relation: 'a bound',
  boundSign: 'a bound',
  bound: '";"',
};
type State = keyof typeof EXPECTED_AFTER;

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_.[\]{}^]*$/u;

/** Puts tokens together into constraints and an objective, wherever the lines break. */
export class StatementParser {
  private state: State = 'statement';
  private sense: Goal['sense'] | undefined = undefined;
  private firstTerm = 0;
  private sign = 1;
  private coefficient = 1;
  /** The sum of the coefficients' magnitudes, which bounds every value of the sum. */
  private magnitude = 0;
  private relation: Relation = '>=';
  private bound = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {}

  get isBetweenStatements(): boolean {
    return this.state === 'statement';
  }

  get isEmpty(): boolean {
    const { constraints, goal } = this.draft;
    return this.isBetweenStatements && constraints.count === 0 && goal === undefined;
  }

  take(token: string): void {
    const next = this.stateAfter(token);
    if (next === undefined) {
      const expected = EXPECTED_AFTER[this.sense && this.isAfterTerm ? 'opening' : this.state];
      throw this.scanner.error(`expected ${expected}, but found ${quoted(token)}`, hintFor(token));
    }
    this.state = next;
  }

  /** Ends the input, and gives any warning about the way it ends. */
  end(): Diagnostic[] {
    if (this.isBetweenStatements) {
      return [];
    }
    const fault = { hint: CUT_HINT, location: this.scanner.locateEndOfText() };
    const { header, constraints } = this.draft;
    if (this.state !== 'bound' || constraints.count + 1 < (header?.constraintCount ?? 0)) {
      throw new InputError({ message: 'the input ends inside a statement', ...fault });
    }
    this.take(';');
    return [{ message: 'the last constraint has no closing ";"', ...fault }];
  }

  /** Whether the sum so far is whole. */
  private get isAfterTerm(): boolean {
    return this.state === 'statement' || this.state === 'opening' || this.state === 'factor';
  }

  private stateAfter(token: string): State | undefined {
    switch (token) {
      case '+':
      case '-':
        return this.takeSign(token === '-' ? -1 : 1);
      case '>=':
      case '<=':
      case '=':
        return this.takeRelation(token);
      case '*':
        return this.state === 'coefficient' || this.state === 'factor' ? 'times' : undefined;
      case '~':
        return this.awaitsFactor && this.state !== 'tilde' ? 'tilde' : undefined;
      case ';':
        return this.endStatement();
      case 'min:':
      case 'max:':
        return this.openGoal(token === 'min:' ? 'minimize' : 'maximize');
      default:
        return isDigit(token.charCodeAt(0)) ? this.takeNumber(token) : this.takeName(token);
    }
  }

  private get awaitsFactor(): boolean {
    return this.state !== 'relation' && this.state !== 'boundSign' && this.state !== 'bound';
  }

  private takeSign(sign: number): State | undefined {
    if (!this.isAfterTerm && this.state !== 'relation') {
      return undefined;
    }
    this.endTerm();
    this.sign = sign;
    return this.state === 'relation' ? 'boundSign' : 'sign';
  }

  private takeNumber(numeral: string): State | undefined {
    const number = this.exact(Number(numeral));
    if (this.state === 'relation' || this.state === 'boundSign') {
      this.bound = this.sign * number;
      return 'bound';
    }
    if (!this.isAfterTerm && this.state !== 'sign') {
      return undefined;
    }
    this.endTerm();
    this.coefficient = number;
    return 'coefficient';
  }

  private takeName(name: string): State | undefined {
    const { names, terms } = this.draft;
    let index = names.get(name);
    if (!this.awaitsFactor || (index === undefined && !NAME.test(name))) {
      return undefined;
    }
    if (index === undefined) {
      index = names.size;
      names.set(name, index);
    }
    if (index >= MAX_NAMES || terms.entries.length >= MAX_LITERALS) {
      throw this.scanner.error(
        `the input is past the limit of ${MAX_NAMES} variables or ${MAX_LITERALS} literals`,
      );
    }
    terms.entries.push(this.state === 'tilde' ? negative(index) : positive(index));
    return 'factor';
  }

  private takeRelation(relation: Relation): State | undefined {
    if (!this.isAfterTerm || this.sense) {
      return undefined;
    }
    this.endTerm();
    this.relation = relation;
    return 'relation';
  }

  private openGoal(sense: Goal['sense']): State | undefined {
    if (this.draft.goal) {
      throw this.scanner.error('this is a second objective', 'a file has at most one');
    }
    if (!this.isBetweenStatements) {
      return undefined;
    }
    this.sense = sense;
    return 'opening';
  }

  private endTerm(): void {
    if (this.state === 'factor') {
      this.magnitude = this.exact(this.magnitude + this.coefficient);
      this.draft.terms.close();
      this.draft.coefficients.push(this.sign * this.coefficient);
      this.sign = 1;
      this.coefficient = 1;
    }
  }

  private endStatement(): State | undefined {
    const { draft, sense, relation, bound, firstTerm: start } = this;
    if (sense ? !this.isAfterTerm : this.state !== 'bound') {
      return undefined;
    }
    this.endTerm();
    const end = draft.terms.count;
    if (sense) {
      draft.goal = { start, end, sense };
    } else if (draft.constraints.count < MAX_CLAUSES) {
      draft.constraints.add({ start, end, relation, bound });
    } else {
      throw this.scanner.error(`the input is past the limit of ${MAX_CLAUSES} constraints`);
    }
    this.sense = undefined;
    this.firstTerm = end;
    this.sign = 1;
    this.magnitude = 0;
    return 'statement';
  }

  private exact(number: number): number {
    if (!Number.isSafeInteger(number)) {
      throw this.scanner.error(
        'a sum could pass 2^53, beyond which integers are not exact',
        'use smaller numbers',
      );
    }
    return number;
  }
}

function hintFor(token: string): string {
  if (/^(soft:|\[)/.test(token)) {
    return 'soft constraints (WBO) are not supported';
  }
  if (/^[.,]/.test(token)) {
    return 'numbers must be integers, written in plain digits';
  }
  if (token.includes('\uFFFD')) {
    return 'the text is not UTF-8; save it as UTF-8';
  }
  return 'a constraint is written "+2 x1 -1 ~x2 >= 1 ;"';
}
