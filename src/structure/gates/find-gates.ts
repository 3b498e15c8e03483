import { literalsOf, type Equation } from '../../base/equations.js';
import { negate, negative, positive, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import type { ClauseView } from '../clause-view.js';
import type { Analysis } from '../findings.js';
import { noteEquivalence, noteUnit } from '../lemmas.js';
import { TRUE } from '../root-values.js';
import { findAndGates } from './and-gates.js';
import { AND, Circuit, ITE, MAJORITY, XOR } from './circuit.js';
import { Classes } from './classes.js';
import { ClauseGroups } from './clause-groups.js';
import { Closure } from './closure.js';
import { TernaryGates } from './ternary-gates.js';

const NATIVE_KINDS = { and: AND, xor: XOR, ite: ITE };
/** Any literal of an XOR may be its output. A longer XOR is one gate, whose output is true. */
const MAX_TURNED_XOR = 5;

/** Recovers XORs and gates, and notes the units and equivalences that congruence gives. */
export function* findGates(analysis: Analysis): Work<void> {
  const { problem, options, view, findings, effort } = analysis;
  const groups = new ClauseGroups(view);
  yield* groups.fill(effort);
  findings.xors = groups.xors;
  findings.counts.xors = groups.xors.length;
  if (!options.congruence) {
    return;
  }

  const atomCount = problem.variables.atomCount;
  const circuit = new Circuit();
  yield* findAndGates(view, circuit, effort);
  findings.counts.andGates = circuit.count;
  yield* new TernaryGates(groups, circuit, atomCount).find(effort);
  for (const kind of circuit.kinds.view().subarray(findings.counts.andGates)) {
    findings.counts[kind === MAJORITY ? 'majorityGates' : 'iteGates']++;
  }

  const classes = new Classes(atomCount);
  addNativeGates(problem, circuit);
  addXors(problem, groups.xors, circuit, classes.true);
  if (circuit.count > 0) {
    mergeStated(view, groups.xors, classes);
    const statedLeaders = classes.leaders.slice();
    yield* new Closure(circuit, classes).run(effort);
    noteClasses(analysis, classes, statedLeaders);
  }
}

function addNativeGates({ gates }: Problem, circuit: Circuit): void {
  for (let gate = 0; gate < gates.count; gate++) {
    circuit.add(NATIVE_KINDS[gates.kind(gate)], gates.output(gate), gates.inputs.view(gate));
  }
}

function addXors(
  problem: Problem,
  recovered: readonly Equation[],
  circuit: Circuit,
  truth: Lit,
): void {
  const add = (literals: Int32Array): void => {
    if (literals.length <= 2 || literals.length > MAX_TURNED_XOR) {
      circuit.add(XOR, truth, literals);
      return;
    }
    const inputs = Array.from(literals);
    for (let turn = 0; turn < literals.length; turn++) {
      const output = inputs.shift()!;
      circuit.add(XOR, negate(output), inputs);
      inputs.push(output);
    }
  };
  for (const literals of problem.xors) {
    add(literals);
  }
  for (const equation of recovered) {
    if (equation.atoms.length > 2) {
      add(literalsOf(equation));
    }
  }
}

/** The units and equivalences that clauses state, and that the engine therefore has. */
function mergeStated({ values }: ClauseView, xors: readonly Equation[], classes: Classes): void {
  for (const { atoms, sum } of xors) {
    if (atoms.length === 2) {
      classes.merge(positive(atoms[0]), sum === 0 ? positive(atoms[1]) : negative(atoms[1]));
    }
  }
  for (let literal = 0; literal < values.length; literal++) {
    if (values[literal] === TRUE) {
      classes.merge(literal, classes.true);
    }
  }
}

function noteClasses(analysis: Analysis, classes: Classes, statedLeaders: Int32Array): void {
  const { view, findings } = analysis;
  if (classes.isContradictory || hasFalseClause(view, classes)) {
    findings.lemmas.clauses.add([]);
    findings.isRefutedByLemma = true;
    return;
  }
  for (let literal = 0; literal < view.literalCount; literal += 2) {
    const leader = classes.leaders[literal];
    if (classes.isConstant(leader)) {
      noteUnit(analysis, leader === classes.true ? literal : negate(literal));
    } else if (leader !== literal && statedLeaders[literal] === literal) {
      noteEquivalence(analysis, literal, leader);
    }
  }
}

/** Such is the end of a miter: the clause that some pair of outputs differs. */
function hasFalseClause({ long }: ClauseView, classes: Classes): boolean {
  const literals = long.entries.items;
  for (let clause = 0; clause < long.count; clause++) {
    let index = long.start(clause);
    while (index < long.end(clause) && classes.leaders[literals[index]] === classes.false) {
      index++;
    }
    if (index === long.end(clause)) {
      return true;
    }
  }
  return false;
}
