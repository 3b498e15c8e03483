/** What the engine has done, over all its solves. */
export class Statistics {
  conflicts = 0;
  decisions = 0;
  propagations = 0;
  restarts = 0;
  reductions = 0;
  rephasings = 0;
  /** Literals in learned clauses, after minimization. */
  learnedLiterals = 0;
  /** A measure of effort that does not depend on the machine: about one cache line fetched. */
  ticks = 0;
}
