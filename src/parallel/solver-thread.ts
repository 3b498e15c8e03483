// A worker's script: takes its briefing, and then does tasks until the main thread ends it.
import { workerData } from 'node:worker_threads';
import { now } from '../base/budget.js';
import type { Briefing, Hand, Task } from './threads/hand.js';
import { LocalHand } from './threads/local-hand.js';
import type { News, ThreadData } from './threads/thread-hand.js';

const SECONDS_BETWEEN_NEWS = 0.01;

const { port }: ThreadData = workerData;

port.once('message', (briefing: Briefing) => {
  const hand = new LocalHand(briefing);
  port.on('message', (task: Task) => carryOut(task, hand));
});

function carryOut(task: Task, hand: Hand): void {
  hand.start(task);
  let nextNews = 0;
  let report;
  while (report === undefined) {
    report = hand.poll();
    if (report !== undefined || now() >= nextNews) {
      port.postMessage({ statistics: hand.statistics, report } satisfies News);
      nextNews = now() + SECONDS_BETWEEN_NEWS;
    }
  }
}
