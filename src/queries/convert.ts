import { InputError, type Diagnostic } from '../base/errors.js';
import type {
  CardinalityEncoding,
  DomainEncoding,
  FormulaStyle,
  TargetFormat,
} from '../encode/choices.js';
import { encode, type Encoded } from '../encode/encode.js';
import { lowerFormulas } from '../encode/lower.js';
import { withoutNegation } from '../encode/no-negation.js';
import type { Kept } from '../encode/target.js';
import type { ByteSink } from '../formats/bytes/byte-writer.js';
import { writeCnf, writeFd, writeKnf, writeXcnf } from '../formats/write/dimacs.js';
import type { NameLine, Notes } from '../formats/write/notes.js';
import { writeOpb } from '../formats/write/opb.js';
import { userVariables, type Problem } from '../problem/problem.js';
import { BOOLEAN_VALUES } from '../problem/values.js';
import type { Var } from '../problem/variables.js';
import { requiredFormulas } from './checks.js';
import type { Source } from './source.js';

export interface ConvertOptions {
  readonly to: TargetFormat;
  /** By default `fd` keeps domains as they are, and the others take `direct`. */
  readonly encoding?: DomainEncoding | 'no-negation';
  readonly cardinality?: CardinalityEncoding;
  readonly formulas?: FormulaStyle;
}

export interface Conversion {
  /** What the format could not hold. */
  readonly warnings: readonly Diagnostic[];
  write(sink: ByteSink): void;
}

type Convertible = Pick<Source, 'specification' | 'projection'>;

const TARGETS: Record<
  TargetFormat,
  { kept?: Kept; write(problem: Problem, sink: ByteSink, notes: Notes): void }
> = {
  cnf: { write: writeCnf },
  fd: { write: writeFd },
  xcnf: { kept: 'xors', write: writeXcnf },
  knf: { kept: 'counts', write: writeKnf },
  opb: { kept: 'sums', write: writeOpb },
};

/** Lowers the statements into the source's problem, and encodes it. Refusals come before any output. */
export function convert(source: Convertible, options: ConvertOptions): Conversion {
  const { to, cardinality } = options;
  if (options.encoding === 'no-negation' && to !== 'fd') {
    throw new InputError({ message: `the no-negation encoding is for fd, not for ${to}` });
  }
  const { specification } = source;
  const statements = requiredFormulas(specification);
  const lowering = lowerFormulas(specification, statements, options.formulas);
  if (to === 'opb') {
    lowering.updateObjective();
  }

  const { kept, write } = TARGETS[to];
  const wanted = options.encoding ?? (to === 'fd' ? 'native' : 'direct');
  const encoding = wanted === 'no-negation' ? 'native' : wanted;
  const encoded = encode(specification.problem, { encoding, cardinality, kept });
  const problem = wanted === 'no-negation' ? withoutNegation(encoded.problem) : encoded.problem;
  const projection =
    source.projection?.flatMap((variable) => encoded.domains.variablesOf(variable)) ??
    projectionPastHelpers(problem);
  return {
    warnings: lossesOf(source, to).map((message) => ({ message })),
    write: (sink) =>
      write(problem, sink, { names: nameLines(specification.problem, encoded), projection }),
  };
}

function projectionPastHelpers(problem: Problem): Var[] | undefined {
  const own = userVariables(problem);
  return own.length < problem.variables.count ? own : undefined;
}

function* nameLines({ variables, names }: Problem, encoded: Encoded): Generator<NameLine> {
  const { domains, problem } = encoded;
  const keepsItsNumber = (variable: Var): boolean =>
    domains.variablesOf(variable)[0] === variable &&
    problem.variables.size(variable) === variables.size(variable);
  for (let variable = 0; variable < variables.count; variable++) {
    if (variables.isHelper(variable) || (!names.isNamed(variable) && keepsItsNumber(variable))) {
      continue;
    }
    const name = names.nameOf(variable);
    const values = names.valuesOf(variable);
    if (values.equals(BOOLEAN_VALUES)) {
      yield { literals: domains.cubeOf(variable, 1), name };
      continue;
    }
    for (let index = 0; index < values.size; index++) {
      yield { literals: domains.cubeOf(variable, index), name, value: values.at(index) };
    }
  }
}

function lossesOf({ specification, projection }: Convertible, to: TargetFormat): string[] {
  const { problem, branchPrefix } = specification;
  const objective = specification.objective ?? problem.objective;
  const losses: string[] = [];
  if (objective && to !== 'opb') {
    losses.push(`${to} cannot hold an objective, so it is left out; opb can`);
  }
  if (objective?.sense === 'maximize' && to === 'opb') {
    losses.push('opb only minimizes, so the objective and its optimum are negated');
  }
  if (branchPrefix.length + problem.branchPrefix.length > 0) {
    losses.push(`${to} cannot hold a branch prefix, so it is left out; this changes no answer`);
  }
  if (projection && to === 'opb') {
    losses.push('opb cannot hold a projection, so it is left out');
  }
  return losses;
}
