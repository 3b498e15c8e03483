export type { ThreadOptions } from './plan.js';
export { solveInParallel, type ParallelOptions } from './solve.js';
