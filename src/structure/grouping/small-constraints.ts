import type { Effort } from '../../base/effort.js';
import type { IntLists } from '../../base/int-lists.js';
import { atomOf, isNegative, type Atom } from '../../base/literal.js';
import { TruthTable } from '../../base/truth-table.js';
import type { Work } from '../../base/work.js';
import type { Variables } from '../../problem/variables.js';
import { forEachIndex } from '../for-each-index.js';
import { groupClauses } from './groups.js';

/** Fewer clauses than an AND gate has say no more together than apart. */
const MIN_CLAUSES = 3;
const GROUPING_SHARE = 0.5;

/** The conjunction of a group of clauses over Booleans. */
export interface SmallConstraint {
  readonly members: Int32Array;
  readonly atoms: readonly Atom[];
  readonly table: TruthTable;
}

export function* findSmallConstraints(
  clauses: IntLists,
  variables: Variables,
  effort: Effort,
): Work<SmallConstraint[]> {
  const constraints: SmallConstraint[] = [];
  const groups = yield* groupClauses(clauses, variables.atomCount, effort.share(GROUPING_SHARE));
  yield* forEachIndex(groups.count, effort, (group) => {
    if (groups.end(group) - groups.start(group) < MIN_CLAUSES) {
      return;
    }
    const members = groups.view(group);
    const atoms = Array.from(clauses.view(members[0]), atomOf);
    if (atoms.every((atom) => variables.isBoolean(variables.variableOf(atom)))) {
      constraints.push({ members, atoms, table: tabulate(clauses, members, atoms) });
      effort.spend(members.length << atoms.length);
    }
  });
  return constraints;
}

function tabulate(clauses: IntLists, members: Int32Array, atoms: readonly Atom[]): TruthTable {
  const violations = Array.from(members, (clause) => {
    let columns = 0;
    let row = 0;
    for (const literal of clauses.view(clause)) {
      const bit = 1 << atoms.indexOf(atomOf(literal));
      columns |= bit;
      row |= isNegative(literal) ? bit : 0;
    }
    return { columns, row };
  });
  return TruthTable.of(atoms.length, (model) =>
    violations.every(({ columns, row }) => (model & columns) !== row),
  );
}
