/** What the engine has done, over all its solves. */
export class Statistics {
  conflicts = 0;
  decisions = 0;
  propagations = 0;
  restarts = 0;
}
