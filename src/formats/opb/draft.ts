import type { SourceLocation } from '../../base/errors.js';
import { IntLists } from '../../base/int-lists.js';

export type Relation = '>=' | '<=' | '=';

export interface Header {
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

/** What an OPB file has said. Variables are numbered at the end, when all names are known. */
export class Draft {
  header: Header | undefined = undefined;
  /** The index of each name, in order of first use. */
  readonly names = new Map<string, number>();
  /** The factors of each term, as literals of those indices. */
  readonly terms = new IntLists();
  readonly coefficients: number[] = [];
  readonly constraints: Constraint[] = [];
  goal: Goal | undefined = undefined;
}
