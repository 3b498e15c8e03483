import type { SourceLocation } from '../../base/errors.js';
import { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { NumberList } from '../scan/number-list.js';

const RELATIONS = ['>=', '<=', '='] as const;
export type Relation = (typeof RELATIONS)[number];

interface Header {
  readonly variableCount: number;
  readonly constraintCount?: number;
  readonly location: SourceLocation;
}

export interface TermRange {
  readonly start: number;
  readonly end: number;
}

interface Constraint extends TermRange {
  readonly relation: Relation;
  readonly bound: number;
}

export interface Goal extends TermRange {
  readonly sense: 'minimize' | 'maximize';
}

/** There may be more of them than the heap has room for objects. */
class Constraints {
  private readonly starts = new IntVector();
  private readonly ends = new IntVector();
  private readonly relations = new IntVector();
  private readonly bounds = new NumberList();

  get count(): number {
    return this.bounds.length;
  }

  add({ start, end, relation, bound }: Constraint): void {
    this.starts.push(start);
    this.ends.push(end);
    this.relations.push(RELATIONS.indexOf(relation));
    this.bounds.push(bound);
  }

  forEach(visit: (constraint: Constraint) => void): void {
    const { starts, ends, relations } = this;
    this.bounds.view().forEach((bound, index) => {
      const relation = RELATIONS[relations.items[index]];
      visit({ start: starts.items[index], end: ends.items[index], relation, bound });
    });
  }
}

/** What an OPB file has said. Variables are numbered at the end, when all names are known. */
export class Draft {
  header: Header | undefined = undefined;
  /** The index of each name, in order of first use. */
  readonly names = new Map<string, number>();
  /** The factors of each term, as literals of those indices. */
  readonly terms = new IntLists();
  readonly coefficients = new NumberList();
  readonly constraints = new Constraints();
  goal: Goal | undefined = undefined;
}
