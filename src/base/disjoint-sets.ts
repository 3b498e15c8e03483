/** The root of an item that is in no set. */
export const NO_SET = -1;

/** Sets of small integers that can be joined. An item is in none until it is first used. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(itemCount: number) {
    this.parents = new Int32Array(itemCount).fill(NO_SET);
  }

  has(item: number): boolean {
    return this.parents[item] !== NO_SET;
  }

  /** Gives the item a set of its own, unless it is in one. */
  add(item: number): void {
    if (!this.has(item)) {
      this.parents[item] = item;
    }
  }

  join(first: number, second: number): void {
    this.add(first);
    this.add(second);
    this.parents[this.rootOf(first)] = this.rootOf(second);
  }

  /** The same for all items of a set. */
  rootOf(item: number): number {
    const { parents } = this;
    if (!this.has(item)) {
      return NO_SET;
    }
    let root = item;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
