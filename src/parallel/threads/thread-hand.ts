import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { InputError, InternalError, isLackOfMemory } from '../../base/errors.js';
import { Statistics } from '../../engine/statistics.js';
import type { Briefing, Hand, Recruit, Report, Task } from './hand.js';

export interface ThreadData {
  /** The briefing comes in on it, and then tasks. News goes out. */
  readonly port: MessagePort;
}

export interface News {
  readonly statistics: Statistics;
  readonly report?: Report;
}

/** A hand on a worker thread. To hear of a failure, whoever polls must let the event loop run. */
export class ThreadHand implements Recruit, Hand {
  statistics = new Statistics();
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private failure: unknown;

  constructor() {
    const script = findScript();
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2 };
    this.port = port1;
    this.worker = new Worker(script, { workerData, transferList: [port2], execArgv: [] });
    this.worker.on('error', (error) => (this.failure ??= error));
    this.worker.on('exit', (code) => {
      this.failure ??= new InternalError(`a solver thread ended with code ${code}`);
    });
  }

  brief(briefing: Briefing): Hand {
    this.port.postMessage(briefing);
    return this;
  }

  start(task: Task): void {
    this.port.postMessage(task);
  }

  poll(): Report | undefined {
    if (isLackOfMemory(this.failure)) {
      return { status: 'lost' };
    }
    if (this.failure !== undefined) {
      throw this.failure;
    }
    for (;;) {
      const news: News | undefined = receiveMessageOnPort(this.port)?.message;
      this.statistics = news?.statistics ?? this.statistics;
      if (news === undefined || news.report !== undefined) {
        return news?.report;
      }
    }
  }

  dismiss(): void {
    this.port.close();
    void this.worker.terminate();
  }
}

/** The build puts the script among the chunks, and this module there or beside them. */
function findScript(): string {
  // Some bundlers leave `import.meta` empty.
  const self = import.meta.url?.startsWith('file:') ? fileURLToPath(import.meta.url) : '';
  const script = ['.', 'chunks']
    .map((folder) => join(dirname(self), folder, `solver-thread${extname(self)}`))
    .find((path) => /js$/.test(path) && existsSync(path));
  if (script === undefined) {
    throw new InputError({
      message: 'threads cannot start, since their script is not where fdsat installed it',
      hint: 'if you bundle your application, leave fdsat out of the bundle',
    });
  }
  return script;
}
