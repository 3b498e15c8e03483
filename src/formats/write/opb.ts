import { atomOf, isNegative, type Atom, type Lit } from '../../base/literal.js';
import type { AtLeast, Objective } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import { ByteWriter, type ByteSink } from '../bytes/byte-writer.js';
import { checkWritable } from './checks.js';
import { writeNames, type Notes } from './notes.js';

/** Each atom once and never negated, which is the part of OPB that every solver reads. */
class LinearForm {
  readonly coefficients = new Map<Atom, number>();
  constant = 0;

  add(literal: Lit, weight: number): void {
    const atom = atomOf(literal);
    const signed = isNegative(literal) ? -weight : weight;
    this.coefficients.set(atom, (this.coefficients.get(atom) ?? 0) + signed);
    if (isNegative(literal)) {
      this.constant += weight;
    }
  }

  write(writer: ByteWriter): void {
    for (const [atom, coefficient] of this.coefficients) {
      writer.ascii(coefficient < 0 ? '' : '+');
      writer.integer(coefficient);
      writer.ascii(' x');
      writer.integer(atom + 1);
      writer.ascii(' ');
    }
  }
}

/**
 * OPB has no constant in an objective and no sum without terms. Where either is needed, one more
 * variable, which is fixed to true, supplies it. A maximum becomes the minimum of the negated sum.
 */
export function writeOpb(problem: Problem, sink: ByteSink, notes: Notes = {}): void {
  checkWritable(problem, ['counts', 'weights']);
  const { variables, clauses, atLeasts } = problem;
  const one: Atom = variables.count;
  const cost = problem.objective && costForm(problem.objective);
  if (cost && (cost.constant !== 0 || cost.coefficients.size === 0)) {
    cost.coefficients.set(one, cost.constant);
  }
  const extra = cost?.coefficients.has(one) || hasEmptySum(problem) ? 1 : 0;
  const constraintCount = clauses.count + atLeasts.length + extra;

  const writer = new ByteWriter(sink);
  writer.ascii(`* #variable= ${variables.count + extra} #constraint= ${constraintCount}\n`);
  writeNames(writer, notes, '*', spell);
  if (cost) {
    writer.ascii('min: ');
    cost.write(writer);
    writer.ascii(';\n');
  }
  for (const literals of clauses) {
    writeAtLeast(writer, { literals, bound: 1 }, one);
  }
  atLeasts.forEach((constraint) => writeAtLeast(writer, constraint, one));
  if (extra > 0) {
    writer.ascii(`+1 x${one + 1} >= 1 ;\n`);
  }
  writer.flush();
}

function spell(literal: Lit): string {
  return `${isNegative(literal) ? '~' : ''}x${atomOf(literal) + 1}`;
}

function costForm({ sense, literals, weights, constant }: Objective): LinearForm {
  const sign = sense === 'minimize' ? 1 : -1;
  const form = new LinearForm();
  form.constant = sign * constant;
  literals.forEach((literal, index) => form.add(literal, sign * weights[index]));
  return form;
}

function hasEmptySum({ clauses, atLeasts }: Problem): boolean {
  for (let clause = 0; clause < clauses.count; clause++) {
    if (clauses.start(clause) === clauses.end(clause)) {
      return true;
    }
  }
  return atLeasts.some(({ literals }) => literals.length === 0);
}

function writeAtLeast(writer: ByteWriter, constraint: AtLeast, one: Atom): void {
  const { literals, weights, bound, unless } = constraint;
  const form = new LinearForm();
  literals.forEach((literal, index) => form.add(literal, weights?.[index] ?? 1));
  if (unless !== undefined && bound > 0) {
    form.add(unless, bound);
  }
  if (literals.length === 0) {
    form.coefficients.set(one, 1);
    form.constant--;
  }
  form.write(writer);
  writer.ascii('>= ');
  writer.integer(bound - form.constant);
  writer.ascii(' ;\n');
}
