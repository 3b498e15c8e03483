import type { Lit } from '../../base/literal.js';
import { Random } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import { Problem } from '../../problem/problem.js';
import type { Assignment } from '../../problem/variables.js';
import type { Analysis } from '../findings.js';
import { largeClique } from '../graph/cliques.js';
import { differenceGraph } from '../graph/differences.js';
import { breakValueSymmetry } from '../symmetry/break-values.js';
import { findValueSymmetries } from '../symmetry/find-values.js';
import { addTightGroups, countTakenValues, crowdedClique } from './all-different.js';
import { foldDisequalities } from './disequalities.js';
import { searchLocally } from './local-search.js';
import { narrow } from './narrow.js';
import { recoverDomains } from './recover.js';
import { Translation } from './translate.js';

/** Disequalities alone are worth a new engine if they leave at most this share of the literals. */
const MOST_LITERALS_LEFT = 0.5;
const CLIQUE_SHARE = 0.1;
const TABU_SHARE = 0.25;

/** Makes domains, disequalities and all-different groups native, and breaks value symmetry. */
export function* reduceToDomains(analysis: Analysis): Work<void> {
  const { problem, options, findings, effort } = analysis;
  if (!options.domains || findings.reduction !== undefined) {
    return;
  }
  const domains = mayHideDomains(problem) ? yield* recoverDomains(problem, effort) : [];
  findings.counts.domains = domains.length;
  const translation = domains.length > 0 ? new Translation(problem, domains) : undefined;
  const native = translation?.problem ?? problem;
  const isAllBoolean = native.variables.atomCount === native.variables.count;
  if (isAllBoolean && native.disequalities.count === 0) {
    return;
  }
  const lift = (assignment: Assignment): Assignment => translation?.lift(assignment) ?? assignment;
  const imageOf = (literal: Lit): Lit => translation?.imageOf(literal) ?? literal;
  const originOf = (literal: Lit): Lit => translation?.originOf(literal) ?? literal;

  const folded = yield* foldDisequalities(native, effort);
  const newEdges = folded.disequalities.count - native.disequalities.count;
  findings.counts.disequalities = newEdges;
  const graph = differenceGraph(folded);
  const clique = yield* largeClique(graph, effort.share(CLIQUE_SHARE));
  if (clique.length > folded.variables.size(clique[0])) {
    findings.certificate ??= crowdedClique(folded.variables, clique, originOf);
    return;
  }
  const random = new Random(options.seed);
  const coloring = yield* searchLocally(folded, graph, random, effort.share(TABU_SHARE));
  const shareLeft = folded.clauses.entries.length / problem.clauses.entries.length;
  const hasShrunk = newEdges > 0 && shareLeft <= MOST_LITERALS_LEFT;
  const symmetries = options.symmetry ? yield* findValueSymmetries(folded, effort) : [];
  const groups = yield* addTightGroups(folded, graph, effort.share(CLIQUE_SHARE));
  findings.counts.allDifferentGroups = groups;
  const tellsMore = groups > 0 && groups > countTakenValues(folded);
  for (const symmetry of symmetries) {
    const fits = symmetry.variables.includes(clique[0]);
    breakValueSymmetry(folded, symmetry, graph, fits ? clique : []);
    findings.counts.interchangeableValues += symmetry.values.length;
  }
  if (coloring !== undefined) {
    findings.reduction = { problem: new Problem(), lift: () => lift(coloring) };
  } else if (hasShrunk || tellsMore || symmetries.length > 0) {
    copyLemmas(findings.lemmas, folded, imageOf);
    const narrowed = narrow(folded);
    findings.reduction = narrowed
      ? { problem: narrowed.problem, lift: (model) => lift(narrowed.lift(model)) }
      : { problem: folded, lift };
  }
}

/** They come last, since lemmas need not be as symmetric as the problem that implies them. */
function copyLemmas(lemmas: Problem, target: Problem, imageOf: (literal: Lit) => Lit): void {
  for (const clause of lemmas.clauses) {
    target.clauses.add(clause.map(imageOf));
  }
  for (const literals of lemmas.xors) {
    target.xors.add(literals.map(imageOf));
  }
}

/** Recovery can translate only clauses and sums, and needs Booleans to work on. */
function mayHideDomains(problem: Problem): boolean {
  const { variables, xors, gates, disequalities, allDifferents, tables } = problem;
  const others =
    xors.count + gates.count + disequalities.count + allDifferents.length + tables.length;
  let firstBoolean = 0;
  while (firstBoolean < variables.count && !variables.isBoolean(firstBoolean)) {
    firstBoolean++;
  }
  return firstBoolean < variables.count && others === 0;
}
