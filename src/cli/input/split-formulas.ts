const PIECE = /`[^`]*`?|[\s,;]+|./gsu;
const OPERATOR_WORDS = 'and|or|xor|implies|iff|in|mod|where';
const WANTS_MORE = new RegExp(
  `([-=<>&|^+*/\\\\!~:.¬∧∨⊕→←↔⇒⇔≠≤≥]|(^| )(${OPERATOR_WORDS}|not|forall|exists))$`,
  'iu',
);
const CONTINUES = new RegExp(`^([=<>&|^+*/\\\\:.∧∨⊕→←↔⇒⇔≠≤≥]|!=|->|(-|${OPERATOR_WORDS})$)`, 'iu');

/** Cuts a list at commas and spaces, except in brackets, in backquotes and beside an operator. */
export function splitFormulas(text: string): string[] {
  const formulas: string[] = [];
  for (const word of wordsOf(text)) {
    const previous = formulas.at(-1);
    if (previous !== undefined && (WANTS_MORE.test(previous) || CONTINUES.test(word))) {
      formulas[formulas.length - 1] = `${previous} ${word}`;
    } else {
      formulas.push(word);
    }
  }
  return formulas;
}

function wordsOf(text: string): string[] {
  const words = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    depth += Number('([{'.includes(piece)) - Number(')]}'.includes(piece));
    if (depth === 0 && /^[\s,;]/.test(piece)) {
      words.push('');
    } else {
      words[words.length - 1] += piece;
    }
  }
  return words.filter((word) => word !== '');
}
