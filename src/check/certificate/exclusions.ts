import { IntLists } from '../../base/int-lists.js';
import { listOccurrences, type KeyedLists } from '../../base/keyed-lists.js';
import { atomOf, isNegative, type Lit } from '../../base/literal.js';
import { literalsByKey } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';

/** Which literals rule each other out through a domain, an all-different group or a disequality. */
export class Exclusions {
  /** Lists of distinct literals, of which at most one holds. */
  private readonly groups = new IntLists();
  private readonly groupsByLiteral: KeyedLists;
  private readonly edgesByVariable: KeyedLists;

  constructor(private readonly problem: Problem) {
    const { variables, allDifferents, disequalities } = problem;
    for (let variable = 0; variable < variables.count; variable++) {
      if (!variables.isBoolean(variable)) {
        this.groups.add(variables.literalsOf(variable));
      }
    }
    for (const members of allDifferents) {
      literalsByKey(members, variables).forEach((rivals) => this.groups.add(rivals));
    }
    this.groupsByLiteral = listOccurrences(this.groups, 2 * variables.atomCount);
    const edges = new IntLists();
    for (let edge = 0; edge < disequalities.count; edge++) {
      edges.add([disequalities.left(edge), disequalities.right(edge)]);
    }
    this.edgesByVariable = listOccurrences(edges, variables.count);
  }

  /** Whether the literals are distinct members of one group. */
  shareGroup(literals: Int32Array): boolean {
    const sought = new Set(literals);
    return this.groupsByLiteral.view(literals[0]).some((group) => {
      const found = this.groups.view(group).filter((member) => sought.has(member));
      return found.length === literals.length;
    });
  }

  forEachRival(literal: Lit, visit: (rival: Lit) => void): void {
    const { groups, groupsByLiteral: lists } = this;
    for (let at = lists.start(literal); at < lists.end(literal); at++) {
      for (const member of groups.view(lists.items[at])) {
        if (member !== literal) {
          visit(member);
        }
      }
    }
    if (this.problem.disequalities.count > 0) {
      this.forEachUnequal(literal, visit);
    }
  }

  private forEachUnequal(literal: Lit, visit: (rival: Lit) => void): void {
    const { variables, disequalities } = this.problem;
    const variable = variables.variableOf(atomOf(literal));
    if (isNegative(literal) && !variables.isBoolean(variable)) {
      return;
    }
    const value = isNegative(literal) ? 0 : variables.valueOf(atomOf(literal));
    for (const edge of this.edgesByVariable.view(variable)) {
      const isLeft = disequalities.left(edge) === variable;
      const other = isLeft ? disequalities.right(edge) : disequalities.left(edge);
      const taken = value + (isLeft ? -1 : 1) * disequalities.offset(edge);
      if (taken >= 0 && taken < variables.size(other)) {
        visit(variables.equals(other, taken));
      }
    }
  }
}
