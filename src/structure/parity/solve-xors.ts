import { literalsOf, splitIntoComponents } from '../../base/equations.js';
import type { Work } from '../../base/work.js';
import type { Analysis } from '../findings.js';
import { noteConsequences } from './consequences.js';
import { eliminate } from './eliminate.js';
import { projectInnerAtoms } from './project.js';
import { System } from './system.js';

/** Recovered XORs go to the search's matrices only if they make up this share of the clauses. */
const MIN_SHARE_FOR_SEARCH = 0.5;

/** Gauss-Jordan elimination at the root. */
export function* solveXors(analysis: Analysis): Work<void> {
  const { problem, options, view, findings, effort } = analysis;
  if (!options.gauss) {
    return;
  }
  const system = new System(analysis);
  if (system.equations.length === 0) {
    return;
  }
  const components = splitIntoComponents(system.equations, problem.variables.atomCount);
  components.sort((first, second) => first.rows.length - second.rows.length);
  for (const { atoms, rows, origins } of components) {
    if (rows.length === 1 && atoms.length > 0) {
      continue;
    }
    const elimination = yield* eliminate(rows, new Uint8Array(atoms.length).fill(1), effort);
    if (elimination === undefined) {
      return;
    }
    if (elimination.isContradictory) {
      const used = elimination.traceContradiction().map((row) => origins[row]);
      findings.certificate = system.certify(used);
      return;
    }
    yield* noteConsequences(analysis, atoms, elimination.pivots);
  }

  const xorClauses = findings.xors.reduce((total, { atoms }) => total + 2 ** (atoms.length - 1), 0);
  const prevail = xorClauses >= MIN_SHARE_FOR_SEARCH * (view.long.count + view.binaryCount);
  const projected = yield* projectInnerAtoms(analysis, system);
  for (const equation of projected ?? (prevail ? findings.xors : [])) {
    findings.lemmas.xors.add(literalsOf(equation));
  }
}
