// A worker's script: does the tasks that come in, until the main thread ends it.
import { workerData } from 'node:worker_threads';
import { now } from '../base/budget.js';
import type { Task } from './threads/hand.js';
import { LocalHand } from './threads/local-hand.js';
import type { News, ThreadData } from './threads/thread-hand.js';

const SECONDS_BETWEEN_NEWS = 0.01;

const { briefing, port }: ThreadData = workerData;
const hand = new LocalHand(briefing);

port.on('message', (task: Task) => {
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
});
