/** Clauses by their indices, the least under `compare` first. None is in it twice. */
export class ClauseQueue {
  private readonly heap: number[] = [];
  private readonly members = new Set<number>();

  constructor(private readonly compare: (first: number, second: number) => number) {}

  add(clause: number): void {
    if (this.members.has(clause)) {
      return;
    }
    this.members.add(clause);
    const { heap } = this;
    let place = heap.length;
    while (place > 0 && this.compare(clause, heap[(place - 1) >> 1]) < 0) {
      heap[place] = heap[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    heap[place] = clause;
  }

  /** The least clause that passes the test. Those before it are dropped. */
  first(test: (clause: number) => boolean): number | undefined {
    while (this.heap.length > 0 && !test(this.heap[0])) {
      this.dropFirst();
    }
    return this.heap.at(0);
  }

  private dropFirst(): void {
    const { heap } = this;
    this.members.delete(heap[0]);
    const last = heap.pop()!;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) < 0) {
        child++;
      }
      if (this.compare(last, heap[child]) < 0) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    if (heap.length > 0) {
      heap[place] = last;
    }
  }
}
