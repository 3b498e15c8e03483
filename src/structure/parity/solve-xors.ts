import { literalsOf, splitIntoComponents } from '../../base/equations.js';
import type { Work } from '../../base/work.js';
import type { Analysis } from '../findings.js';
import { noteConsequences } from './consequences.js';
import { findCore } from './core.js';
import { eliminate } from './eliminate.js';
import { projectInnerAtoms } from './project.js';
import { System } from './system.js';

/** Below this share of the clauses, recovered XORs are only searched for a contradiction. */
const PREVAILING_SHARE = 0.5;

/** Gauss-Jordan elimination at the root. */
export function* solveXors(analysis: Analysis): Work<void> {
  const { problem, options, view, findings } = analysis;
  if (!options.gauss || findings.isRefuted) {
    return;
  }
  const system = new System(analysis);
  const { equations, natives } = system;
  if (equations.length === 0) {
    return;
  }
  const xorClauses = findings.xors.reduce((total, { atoms }) => total + 2 ** (atoms.length - 1), 0);
  const prevail = xorClauses >= PREVAILING_SHARE * (view.long.count + view.binaryCount);
  if (!prevail && natives.length === 0) {
    yield* solve(analysis, system, findCore(equations, problem.variables.atomCount));
  } else if (yield* solve(analysis, system, [...equations.keys()])) {
    const projected = yield* projectInnerAtoms(analysis, system);
    for (const equation of projected ?? (prevail ? findings.xors : [])) {
      findings.lemmas.xors.add(literalsOf(equation));
    }
  }
}

/** Solves the equations with these indices. Gives whether they have been found consistent. */
function* solve(analysis: Analysis, system: System, indices: number[]): Work<boolean> {
  const { problem, findings, effort } = analysis;
  const equations = indices.map((index) => system.equations[index]);
  const components = splitIntoComponents(equations, problem.variables.atomCount);
  components.sort((first, second) => first.rows.length - second.rows.length);
  for (const { atoms, rows, origins } of components) {
    if (rows.length === 1 && atoms.length > 0) {
      continue;
    }
    const elimination = yield* eliminate(rows, new Uint8Array(atoms.length).fill(1), effort);
    if (elimination === undefined) {
      return false;
    }
    if (elimination.isContradictory) {
      const used = elimination.traceContradiction().map((row) => indices[origins[row]]);
      findings.certificate = system.certify(used);
      return false;
    }
    yield* noteConsequences(analysis, atoms, elimination.pivots);
  }
  return true;
}
