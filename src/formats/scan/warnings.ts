import type { Diagnostic, SourceLocation } from '../../base/errors.js';

export const CUT_HINT = 'the file may be cut short';
export const ZERO_HINT = 'end every clause with 0';

export function countMismatch(
  what: string,
  declared: number,
  found: number,
  location: SourceLocation,
): Diagnostic {
  return {
    message: `the header's ${what} count is ${declared}, but the input has ${found}`,
    hint: 'the file may be cut short, or its header wrong',
    location,
  };
}

export function variableExcess(
  declared: number,
  found: number,
  location: SourceLocation,
): Diagnostic {
  return {
    message: `the header's variable count is ${declared}, but variable ${found} occurs`,
    hint: 'the header may be wrong, or the file damaged',
    location,
  };
}
