import { isNegated, nodeOf, type FormulaRef, type Formulas } from '../../problem/formulas.js';

/** An XOR that may flatten to more than two operands. It has no guarded form. */
export function isLongXor(formulas: Formulas, formula: FormulaRef): boolean {
  if (formulas.kindOf(formula) !== 'xor') {
    return false;
  }
  const operands = formulas.operandsOf(formula);
  return operands.length > 2 || operands.some((operand) => formulas.kindOf(operand) === 'xor');
}

/** Sums and the like, alone or in pairs as `=` makes them, cost twice as much with a helper. */
export function isCostlyToDefine(formulas: Formulas, formula: FormulaRef): boolean {
  const kind = formulas.kindOf(formula);
  if (kind !== 'and') {
    return kind !== 'xor' && kind !== 'ite';
  }
  const first = formulas.operands.entries.items[formulas.operands.start(nodeOf(formula))];
  return !isNegated(formula) && formulas.kindOf(first) === 'atLeast';
}
