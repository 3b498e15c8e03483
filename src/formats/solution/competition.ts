import type { Claim } from '../../problem/claim.js';
import type { Problem } from '../../problem/problem.js';
import { lineError, linesOf, quoted, type TextLine } from '../scan/lines.js';

const LITERAL = /^([-+~]?)([^-+~=][^=]*)$/;
const DOMAIN_VALUE = /^(\d+)=(\d+)$/;
const BARE_NUMBERS = /^-?\d/;
const SATISFIED = /^(SAT|SATISFIABLE|OPTIMUM FOUND)$/i;
/** MiniSat's result file has its status on a line of its own. */
const BARE_STATUS = /^(SAT|UNSAT|INDET|SATISFIABLE|UNSATISFIABLE|INDETERMINATE)$/;

/** Reads `s`, `o` and `v` lines, or bare literals as in MiniSat's result file. */
export function* competitionClaims(text: string, problem: Problem): Generator<Claim> {
  // Beside `v` lines, whatever else a solver prints is no model.
  const hasValueLines = /^[ \t]*v\s/m.test(text);
  let status: string | undefined;
  let hasModel = false;
  for (const line of linesOf(text)) {
    const [, mark, rest] = /^(?:([sov])(?:\s+|$))?(.*)$/s.exec(line.text)!;
    if (mark === 's' || BARE_STATUS.test(line.text)) {
      status = rest;
    } else if (mark === 'o' && /^[-+]?\d+$/.test(rest)) {
      yield { kind: 'cost', cost: Number(rest) };
    } else if (mark === 'v' || (!hasValueLines && BARE_NUMBERS.test(line.text))) {
      // After other values, a lone 0 closes them, and is no string of bits.
      const bits = hasModel && rest === '0' ? undefined : bitClaims(rest, problem);
      hasModel = true;
      yield* bits ?? literalClaims(rest, line);
    }
  }
  // A run that was stopped may still give its best model.
  if (status !== undefined && !SATISFIED.test(status) && (!hasModel || /^UNSAT/i.test(status))) {
    yield { kind: 'no-model', status };
  }
}

/** MaxSAT's form, one bit for each variable. As a literal, it would be past the last variable. */
function bitClaims(bits: string, { variables, names }: Problem): Iterable<Claim> | undefined {
  const isOwn = (variable: number): boolean =>
    variable < variables.count && !variables.isHelper(variable);
  if (!/^[01]+$/.test(bits) || !isOwn(bits.length - 1) || isOwn(bits.length)) {
    return undefined;
  }
  return (function* (): Generator<Claim> {
    for (let variable = 0; variable < bits.length; variable++) {
      yield { kind: 'value', name: names.nameOf(variable), value: bits[variable] === '1' };
    }
  })();
}

function* literalClaims(words: string, line: TextLine): Generator<Claim> {
  for (const [word] of words.matchAll(/\S+/g)) {
    if (word === '0') {
      continue;
    }
    const literal = LITERAL.exec(word);
    if (literal) {
      const [, sign, name] = literal;
      yield { kind: 'value', name, value: sign === '' || sign === '+' };
      continue;
    }
    const pair = DOMAIN_VALUE.exec(word);
    if (!pair) {
      const hint = 'a model has literals such as 3, -3, x3 or 3=1';
      throw lineError(line, `expected a literal, but found ${quoted(word)}`, hint);
    }
    yield { kind: 'value', name: pair[1], value: Number(pair[2]) };
  }
}
