import { negative, positive } from '../../base/literal.js';
import { Random } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import { copyConstraints } from '../../problem/copy.js';
import { Problem } from '../../problem/problem.js';
import type { Assignment, Variables } from '../../problem/variables.js';
import type { Analysis, Reduction } from '../findings.js';
import { groupClauses } from '../grouping/groups.js';
import { simplifiedClauses, startingPoint, withOwnVariables } from '../starting-point.js';
import { Conjoiner } from './conjoiner.js';
import { Elimination, type Reach } from './elimination.js';
import { fillPool } from './intake.js';
import { Nodes } from './nodes.js';
import type { Order } from './order.js';
import type { Pool } from './pool.js';
import { writePiece } from './write-back.js';

/** Growth by 0, 1 and 3 nodes, and no large diagrams, each of which would use up the effort. */
const PREPROCESSING: Reach = { rounds: 3, maxSize: 256 };
const COMPLETE: Reach = { rounds: Infinity, maxSize: Infinity };
const GROUPING_SHARE = 0.1;
const ELIMINATION_SHARE = 0.5;
/** A piece takes a few hundred bytes, so a problem with more of them is left alone. */
const MAX_PIECES = 1_000_000;
/** Diagrams with this many more nodes than the input has literals are harder to search than it. */
const MAX_GROWTH = 10_000;

/** Quantifies Booleans out of binary decision diagrams. What is left becomes the reduction. */
export function* eliminateByDiagrams(analysis: Analysis): Work<void> {
  const { options, findings } = analysis;
  if (options.bdd === 'off') {
    return;
  }
  const isComplete = options.bdd === 'solve';
  // A complete run starts from the input: what other passes make native, it could not eliminate.
  const start = isComplete ? undefined : startingPoint(analysis);
  const reduction = yield* reduce(
    start?.problem ?? analysis.problem,
    isComplete ? COMPLETE : PREPROCESSING,
    analysis,
  );
  if (reduction !== undefined) {
    const { problem, lift } = reduction;
    findings.reduction = start ? { problem, lift: (model) => start.lift(lift(model)) } : reduction;
  }
}

function* reduce(input: Problem, reach: Reach, analysis: Analysis): Work<Reduction | undefined> {
  const { atomCount } = input.variables;
  const effort = analysis.effort.share(reach === COMPLETE ? Infinity : 1);
  const clauses = yield* simplifiedClauses(input);
  if (clauses === undefined) {
    return undefined;
  }
  const groups = yield* groupClauses(clauses, atomCount, analysis.effort.share(GROUPING_SHARE));
  if (groups.count + input.gates.count + input.xors.count > MAX_PIECES) {
    return undefined;
  }
  const nodes = new Nodes();
  const conjoiner = new Conjoiner(nodes, atomCount, effort);
  const filled = yield* fillPool(input, clauses, groups, conjoiner);
  if (filled === undefined) {
    return undefined;
  }
  const { pool, order } = filled;
  const random = new Random(analysis.options.seed);
  yield* new Elimination(pool, conjoiner, random, effort.share(ELIMINATION_SHARE)).run(reach);
  const problem = pool.isRefuted
    ? contradiction()
    : yield* writeRest(input, pool, order, conjoiner);
  return problem && { problem, lift: (model) => rebuildModel(model, input.variables, pool, order) };
}

function contradiction(): Problem {
  const problem = new Problem();
  problem.clauses.add([]);
  return problem;
}

/** What is left of the input, unless that is all of it, or too large, or the effort runs out. */
function* writeRest(
  input: Problem,
  pool: Pool,
  order: Order,
  conjoiner: Conjoiner,
): Work<Problem | undefined> {
  const pieces = pool.livePieces();
  const size = pieces.reduce((total, piece) => total + piece.size, 0);
  if (pool.removedLevels.length === 0 || size > input.size + MAX_GROWTH) {
    return undefined;
  }
  const target = withOwnVariables(input);
  // Any value will do, and a fixed one is never branched on.
  pool.removedLevels.forEach((level) => target.clauses.add([order.restore(negative(level))]));
  copyConstraints(input, target, ['clauses', 'xors', 'gates']);
  for (const piece of pieces) {
    if (conjoiner.effort.isSpent) {
      return undefined;
    }
    yield* writePiece(piece, conjoiner, order, target);
    conjoiner.effort.spend(piece.size);
    if (conjoiner.effort.takePause()) {
      yield;
    }
  }
  return target;
}

function rebuildModel(
  model: Assignment,
  variables: Variables,
  pool: Pool,
  order: Order,
): Assignment {
  const values = Uint8Array.from(order.atoms, (atom) =>
    Number(variables.holds(positive(atom), model)),
  );
  pool.extend(values);
  const rebuilt = model.slice(0, variables.count);
  for (const level of pool.removedLevels) {
    rebuilt[variables.variableOf(order.atoms[level])] = values[level];
  }
  return rebuilt;
}
