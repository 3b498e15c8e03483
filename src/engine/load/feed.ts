/** One of a problem's lists, and how far into it the engine has come. */
export class Feed {
  loaded = 0;

  /** A batch is what is taken in between two pauses. */
  constructor(
    private readonly count: () => number,
    private readonly batchSize: number,
    private readonly load: (from: number, to: number) => void,
  ) {}

  get isUpToDate(): boolean {
    return this.loaded === this.count();
  }

  loadBatch(): void {
    const end = Math.min(this.count(), this.loaded + this.batchSize);
    this.load(this.loaded, end);
    this.loaded = end;
  }
}
