export {
  StoppedError,
  type BackboneResult,
  type Culprit,
  type EntailsResult,
  type WhyResult,
} from './api/answers.js';
export { and, iff, implies, ite, not, or, xor } from './api/connectives.js';
export { allDifferent, atLeast, atMost, exactly, sum, table } from './api/constraints.js';
export { convert, type ConvertOptions } from './api/convert.js';
export { range } from './api/domain.js';
export type { Formula } from './api/formula.js';
export { Model, type Result, type Solution } from './api/model.js';
export type { OptimizeOptions, OptimizeResult } from './api/optimize.js';
export type {
  AsyncOptions,
  BackboneOptions,
  CountOptions,
  Options,
  SolveOptions,
} from './api/options.js';
export { parse, parseFormula, type ParseOptions } from './api/parse.js';
export { Solver, type SolverResult } from './api/solver.js';
export type { Stats } from './api/stats.js';
export { toCnf, type Cnf, type CnfOptions } from './api/to-cnf.js';
export type { BoolVariable, Sum, Term, Value, Variable } from './api/types.js';
export { InputError, type Diagnostic } from './base/errors.js';
