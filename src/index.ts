export { convert, type ConvertOptions, type ConvertResult } from './api/convert.js';
export { and, iff, implies, ite, not, or, xor } from './api/formulas/connectives.js';
export { allDifferent, atLeast, atMost, exactly, sum, table } from './api/formulas/constraints.js';
export { range } from './api/formulas/domain.js';
export type { Formula } from './api/formulas/formula.js';
export type { Addend, BoolVariable, Sum, Term, Value, Variable } from './api/formulas/types.js';
export { Model } from './api/model.js';
export type {
  AsyncOptions,
  BackboneOptions,
  CountOptions,
  Options,
  SolveOptions,
} from './api/options.js';
export { parse, parseFormula, type ParseOptions } from './api/parse.js';
export type { BackboneResult } from './api/questions/backbone.js';
export type { EntailsResult } from './api/questions/entails.js';
export type {
  AsyncOptimizeOptions,
  CostedSolution,
  OptimizeOptions,
  OptimizeResult,
} from './api/questions/optimize.js';
export { StoppedError } from './api/questions/solutions.js';
export type { Result, Solution } from './api/questions/solve.js';
export type { Culprit, WhyResult } from './api/questions/why.js';
export { Solver, type SolverResult, type SolverSolution } from './api/solver.js';
export type { Stats } from './api/stats.js';
export { toCnf, type Cnf, type CnfOptions } from './api/to-cnf.js';
export { InputError, type Diagnostic, type SourceLocation } from './base/errors.js';
