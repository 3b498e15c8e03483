import { Op } from '../program.js';

/** A kind of thing that is open while its inside is read. */
export interface FrameKind {
  /** The bracket that closes it, if a bracket does. */
  readonly closer: string | undefined;
  /** The instruction that gathers its items, if one does. */
  readonly gatherer: Op | undefined;
  /** Whether it may be empty, or end in a comma. */
  readonly isLenient: boolean;
  readonly isQuantifier: boolean;
}

function kind(traits: Partial<FrameKind> = {}): FrameKind {
  const { closer, gatherer, isLenient = false, isQuantifier = false } = traits;
  return { closer, gatherer, isLenient, isQuantifier };
}

export const Frames = {
  /** A statement of one expression. */
  one: kind(),
  /** A statement of any number of them. */
  many: kind(),
  group: kind({ closer: ')' }),
  tuple: kind({ closer: ')', gatherer: Op.Tuple }),
  call: kind({ closer: ')', gatherer: Op.Call, isLenient: true }),
  index: kind({ closer: ']', gatherer: Op.Index }),
  dimensions: kind({ closer: ']', gatherer: Op.List }),
  list: kind({ closer: ']', gatherer: Op.List, isLenient: true }),
  set: kind({ closer: '}', gatherer: Op.Set, isLenient: true }),
  map: kind({ closer: '}', gatherer: Op.Map, isLenient: true }),
  /** `forall` or `exists`, which is a call of `and` or `or`. */
  quantifier: kind({ gatherer: Op.Call, isQuantifier: true }),
  /** A `forall` that makes a statement in each round. */
  rounds: kind({ isQuantifier: true }),
};
