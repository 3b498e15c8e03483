/** Lets a model or a solver do one thing at a time. */
export class Lock {
  private holder: string | undefined;

  constructor(private readonly subject: 'model' | 'solver') {}

  check(): void {
    if (this.holder !== undefined) {
      throw new Error(`the ${this.subject} is busy until ${this.holder} has ended`);
    }
  }

  /** For a call that runs the user's code. */
  hold<Result>(holder: string, action: () => Result): Result {
    this.check();
    this.holder = holder;
    try {
      return action();
    } finally {
      this.holder = undefined;
    }
  }

  async holdAsync<Result>(holder: string, action: () => Promise<Result>): Promise<Result> {
    this.check();
    this.holder = holder;
    try {
      return await action();
    } finally {
      this.holder = undefined;
    }
  }
}
