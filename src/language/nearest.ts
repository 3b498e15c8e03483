/** Longer words are not compared, since the cost is quadratic in their length. */
const LONGEST_WORD = 64;

/** Asks about the candidate that the word is most likely a slip for, if one is close. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) {
    return undefined;
  }
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate !== word && Math.abs(candidate.length - word.length) < least) {
      const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
      if (distance < least) {
        nearest = candidate;
        least = distance;
      }
    }
  }
  return nearest === undefined ? undefined : `did you mean '${nearest}'?`;
}

/** Insertions, deletions, replacements and swaps of neighbors each count once. */
function editDistance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replaced = above[column - 1] + Number(from[row - 1] !== to[column - 1]);
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swapped = isSwap ? twoAbove[column - 2] + 1 : Infinity;
      current.push(Math.min(replaced, swapped, above[column] + 1, current[column - 1] + 1));
    }
    twoAbove = above;
    above = current;
  }
  return above[to.length];
}
