import { IntVector } from '../../base/int-vector.js';
import { negate, negative, type Lit } from '../../base/literal.js';
import { copyConstraints } from '../../problem/copy.js';
import { Problem } from '../../problem/problem.js';
import type { State } from '../state/state.js';
import { REMOVED } from '../state/trail.js';

/**
 * What simplification has left of a problem, over the same variables. It follows from the problem,
 * and each of its models becomes one of the problem once the removed atoms are given their values.
 */
export interface Remainder {
  readonly problem: Problem;
  /** Implied XORs, which are of use only in matrices. */
  readonly lemmas: Problem;
}

/** The engine must have loaded the problem and the lemmas, and be between two searches. */
export function remainderOf(
  state: State,
  original: Problem,
  lemmas: readonly Problem[],
): Remainder {
  const problem = new Problem(original.variables);
  const implied = new Problem(original.variables);
  copyClauses(state, problem);
  for (const source of [original, ...lemmas]) {
    copyXors(state, source, source === original ? problem : implied);
    copyConstraints(source, problem, ['clauses', 'xors', 'gates']);
  }
  return { problem, lemmas: implied };
}

function copyClauses(state: State, { clauses: target }: Problem): void {
  const { trail, atomCount, masks } = state;
  const { arena, binaries } = state.clauses;
  if (state.refuted) {
    target.close();
  }
  for (const fact of trail.literals.subarray(0, trail.endOfLevel(0))) {
    target.entries.push(fact);
    target.close();
  }
  const addPair = (first: Lit, second: Lit): void => {
    if (first < second) {
      target.entries.push(first);
      target.entries.push(second);
      target.close();
    }
  };
  for (let literal = 0; literal < 2 * atomCount; literal++) {
    for (let index = binaries.start(literal); index < binaries.end(literal); index++) {
      addPair(literal, binaries.entries[index]);
    }
  }
  const others = new IntVector();
  for (let atom = 0; atom < atomCount && masks.count > 0; atom++) {
    masks.spellOut(atom, others);
    others.view().forEach((other) => addPair(negative(atom), other));
  }
  for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
    if (!arena.isLearned(clause) && !arena.isGarbage(clause)) {
      target.entries.pushRange(arena.memory, clause, clause + arena.size(clause));
      target.close();
    }
  }
}

/** An XOR that has lost an atom ran as clauses, as do all other gates, so the clauses stand for it. */
function copyXors({ trail }: State, { xors, gates }: Problem, target: Problem): void {
  const copy = (literals: Int32Array): void => {
    if (literals.every((literal) => trail.values[literal] !== REMOVED)) {
      target.xors.add(literals);
    }
  };
  for (const literals of xors) {
    copy(literals);
  }
  for (let gate = 0; gate < gates.count; gate++) {
    if (gates.kind(gate) === 'xor') {
      copy(Int32Array.from([negate(gates.output(gate)), ...gates.inputs.view(gate)]));
    }
  }
}
