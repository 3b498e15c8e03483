import { InputError } from '../../base/errors.js';
import type { Input, ReadOptions, SolveCall } from '../input.js';

/** Makes the input iCNF. Whatever will not be answered gets a warning. */
export function takeCalls(input: Input, calls: SolveCall[], { answersCalls }: ReadOptions): void {
  if (input.format !== 'cnf') {
    throw new InputError({
      message: 'a file with "a" lines may hold only Boolean clauses',
      hint: 'the library can mix assumptions with domains, XORs and counts',
    });
  }
  input.format = 'icnf';
  if (!answersCalls) {
    input.warnings.push({
      message: 'the "a" lines are ignored, and all clauses are taken together',
      hint: '"fdsat solve" answers each of those lines',
    });
    return;
  }
  input.calls = calls;
  if (calls.at(-1)!.clauseCount < input.problem.clauses.count) {
    input.warnings.push({
      message: 'the clauses after the last "a" line are part of no answer',
      hint: 'end the file with "a 0" to solve all clauses',
    });
  }
}
