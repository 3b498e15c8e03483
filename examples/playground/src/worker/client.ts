import type { Diagnostic } from 'fdsat';
import type { Jobs, Reply, Request } from './protocol.js';

interface Listeners<Update> {
  onUpdate(update: Update): void;
  onError(errors: readonly Diagnostic[]): void;
  /** The job has ended by itself, well or not. */
  onEnd?(): void;
}

/** Runs jobs in a Web Worker, one at a time: a new job replaces the one before. */
export class Background {
  #worker: Worker | undefined;
  #isBusy = false;

  get isBusy(): boolean {
    return this.#isBusy;
  }

  run<Name extends keyof Jobs>(
    job: Name,
    input: Jobs[Name]['input'],
    listeners: Listeners<Jobs[Name]['update']>,
  ): void {
    this.stop();
    this.#isBusy = true;
    this.#worker ??= new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
    this.#worker.onmessage = ({ data }: MessageEvent<Reply<Name>>) => {
      if (data.kind === 'update') {
        listeners.onUpdate(data.update);
        return;
      }
      this.#isBusy = false;
      if (data.kind === 'failed') {
        listeners.onError(data.errors);
      }
      listeners.onEnd?.();
    };
    this.#worker.onerror = ({ message }) => {
      this.stop();
      listeners.onError([{ message: `the worker failed: ${message ?? 'it did not load'}` }]);
      listeners.onEnd?.();
    };
    this.#worker.postMessage({ job, input } satisfies Request<Name>);
  }

  /** Ends the worker itself. That works at any point of any job, and needs no shared memory. */
  stop(): void {
    if (this.#isBusy && this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.terminate();
      this.#worker = undefined;
      this.#isBusy = false;
    }
  }
}
