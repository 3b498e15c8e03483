import { negative, positive, type Lit } from '../../base/literal.js';
import type { Random } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import type { Conjoiner } from './conjoiner.js';
import { NEVER, not, type Edge, type Level, type Nodes } from './nodes.js';
import type { Piece } from './pool.js';
import { xorDiagram } from './shapes.js';

const SAMPLE_COUNT = 16;
/** Wide or lopsided functions show many false leads. */
const MAX_TRIES = 8;
const ALL_SAMPLES = (1 << SAMPLE_COUNT) - 1;

/** A unit or an equivalence, which determines the variable at `level`. */
export interface Link {
  readonly level: Level;
  readonly edge: Edge;
}

/**
 * A unit or an equivalence that the piece implies, on a variable that is not pinned. A few random
 * models suggest which to look for, and a conjunction decides.
 */
export function* findLink(
  piece: Piece,
  isPinned: Uint8Array,
  conjoiner: Conjoiner,
  random: Random,
): Work<Link | undefined> {
  const { nodes, effort } = conjoiner;
  const samples = sampleModels(nodes, piece, random);
  effort.spend(SAMPLE_COUNT * samples.length);
  /** By pattern of samples: the first literal that has it. No literal stands for always false. */
  const twins = new Map<number, Lit[]>([[0, []]]);
  let tries = 0;
  for (let index = 0; index < samples.length && tries < MAX_TRIES; index++) {
    const level = piece.support[index];
    const isFlipped = (samples[index] & 1) === 1;
    const pattern = isFlipped ? samples[index] ^ ALL_SAMPLES : samples[index];
    const literal = isFlipped ? negative(level) : positive(level);
    const twin = twins.get(pattern);
    if (twin === undefined) {
      twins.set(pattern, [literal]);
    } else if (!isPinned[level]) {
      tries++;
      const differ = xorDiagram(nodes, [literal, ...twin]);
      if ((yield* conjoiner.and(piece.edge, differ)) === NEVER) {
        return { level, edge: not(differ) };
      }
    }
  }
  return undefined;
}

/** For each variable of the support, its values in some random models, one bit for each. */
function sampleModels(nodes: Nodes, { edge, support }: Piece, random: Random): number[] {
  const rests = new Array<Edge>(SAMPLE_COUNT).fill(edge);
  return Array.from(support, (level) => {
    let values = random.below(ALL_SAMPLES + 1);
    for (let sample = 0; sample < SAMPLE_COUNT; sample++) {
      if (nodes.branch(rests[sample], level, (values >> sample) & 1) === NEVER) {
        values ^= 1 << sample;
      }
      rests[sample] = nodes.branch(rests[sample], level, (values >> sample) & 1);
    }
    return values;
  });
}
