/** What the engine has done, over all its solves. */
export class Statistics {
  conflicts = 0;
  decisions = 0;
  propagations = 0;
  restarts = 0;
  reductions = 0;
  rephasings = 0;
  walks = 0;
  /** Atoms that were resolved away. */
  eliminated = 0;
  /** Atoms that were replaced by an equivalent literal. */
  substituted = 0;
  subsumed = 0;
  failedLiterals = 0;
  vivified = 0;
  /** Sums of XORs that conflict analysis has used. */
  gaussReasons = 0;
  /** Literals in learned clauses, after minimization. */
  learnedLiterals = 0;
  /** A measure of effort that does not depend on the machine: about one cache line fetched. */
  ticks = 0;
}
