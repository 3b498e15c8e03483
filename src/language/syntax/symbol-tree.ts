import { ASCII_COUNT } from '../source.js';
import type { Spelling } from './tokens.js';

/** The spellings of symbols, with a branch for each character that may come next. */
export class SymbolTree {
  private spelling: Spelling | undefined = undefined;
  private readonly asciiBranches = new Array<SymbolTree | undefined>(ASCII_COUNT).fill(undefined);
  private readonly otherBranches = new Map<number, SymbolTree>();

  add(spelling: Spelling, depth = 0): void {
    if (depth === spelling.image.length) {
      this.spelling = spelling;
      return;
    }
    const code = spelling.image.charCodeAt(depth);
    const branch = this.branch(code) ?? new SymbolTree();
    if (code < ASCII_COUNT) {
      this.asciiBranches[code] = branch;
    } else {
      this.otherBranches.set(code, branch);
    }
    branch.add(spelling, depth + 1);
  }

  /** The longest spelling that the text has at the offset. */
  longestAt(text: string, offset: number): Spelling | undefined {
    let longest: Spelling | undefined;
    let tree = this.branch(text.charCodeAt(offset));
    for (let next = offset + 1; tree; next++) {
      longest = tree.spelling ?? longest;
      tree = next < text.length ? tree.branch(text.charCodeAt(next)) : undefined;
    }
    return longest;
  }

  private branch(code: number): SymbolTree | undefined {
    return code < ASCII_COUNT ? this.asciiBranches[code] : this.otherBranches.get(code);
  }
}
