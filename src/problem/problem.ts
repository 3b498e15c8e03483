import { IntLists } from '../base/int-lists.js';
import { Variables } from './variables.js';

/**
 * What every reader and the API build, and all that the rest of fdsat sees. It is only ever
 * appended to, and holds its constraints as they were given, repeats and tautologies included, so
 * that a model can be checked against the original.
 */
export class Problem {
  readonly variables = new Variables();
  /** Lists of literals, of which at least one holds. */
  readonly clauses = new IntLists();
}
