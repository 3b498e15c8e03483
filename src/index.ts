export { implies, not, or, type Formula } from './api/formula.js';
export { Model, type Result, type Solution } from './api/model.js';
export type { Options, SolveOptions } from './api/options.js';
export { parse, type ParseOptions } from './api/parse.js';
export { Solver, type SolverResult } from './api/solver.js';
export type { Stats } from './api/stats.js';
export type { BoolVariable, Value, Variable } from './api/variable.js';
export { InputError, type Diagnostic } from './base/errors.js';
