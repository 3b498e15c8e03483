import { spell } from '../describe.js';
import type { TraceEvent } from '../events.js';
import { COLORS, digraph, statement } from './dot.js';

/** More than this is unreadable, and slow to lay out. */
const MOST_NODES = 500;

interface TreeNode {
  readonly parent?: number;
  /** The literal that leads here. It was decided, or is implied by the failure before it. */
  readonly literal?: string;
  readonly isImplied?: boolean;
  label?: string;
  fillcolor?: string;
}

/** Grows with each event: one edge for each decision, and one for each return from a conflict. */
export class SearchTree {
  private readonly nodes: TreeNode[] = [{}];
  /** By level, the node that the search has reached there. */
  private readonly path = [0];
  private hasReturned = false;
  private isCutShort = false;

  apply(event: TraceEvent): void {
    if (this.isCutShort) {
      return;
    }
    const here = this.nodes[this.path.at(-1)!];
    switch (event.type) {
      case 'decide':
        return this.grow(event.literal, event.level, false);
      case 'propagate':
      case 'flip':
        return this.hasReturned ? this.grow(event.literal, event.level, true) : undefined;
      case 'conflict':
        here.label = `conflict in ${event.clause.name}`;
        here.fillcolor = COLORS.conflict;
        return;
      case 'learn':
        here.label = `${event.clause.name} ${spell(event.clause.literals)}`;
        return;
      case 'backjump':
      case 'backtrack':
      case 'restart':
        this.path.length = event.level + 1;
        this.hasReturned = true;
        return;
      case 'result':
        if (event.status === 'sat') {
          here.label = 'solution';
          here.fillcolor = COLORS.solution;
        }
    }
  }

  draw(): string {
    const statements = this.nodes.flatMap((node, index) => {
      const { parent, literal, isImplied, label, fillcolor } = node;
      const look = label ? { label, fillcolor } : { shape: 'point', height: 0.08, style: 'solid' };
      const style = isImplied ? 'dashed' : undefined;
      const edge = statement(`n${parent} -> n${index}`, { label: ` ${literal}`, style });
      return [statement(`n${index}`, look), ...(parent === undefined ? [] : [edge])];
    });
    const label = this.isCutShort ? `the first ${MOST_NODES} nodes` : undefined;
    return digraph('search', { ordering: 'out', ranksep: 0.25, label }, statements);
  }

  private grow(literal: string, level: number, isImplied: boolean): void {
    this.hasReturned = false;
    this.isCutShort = this.nodes.length === MOST_NODES;
    if (!this.isCutShort) {
      this.path[level] = this.nodes.push({ parent: this.path.at(-1), literal, isImplied }) - 1;
    }
  }
}
