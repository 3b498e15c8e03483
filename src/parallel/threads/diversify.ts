import { scramble } from '../../base/random.js';
import { OPTION_TABLE, type EngineOptions, type OptionName } from '../../engine/options.js';

/** What sets each further thread apart, besides its seed. They repeat in this order. */
const VARIATIONS: readonly Partial<EngineOptions>[] = [
  {},
  { mode: 'focused' },
  { mode: 'stable' },
  { order: 'chb' },
  { mode: 'focused', eliminate: false },
  { mode: 'stable', gradientPhases: true },
  { tieBreaking: true, restart: 'luby' },
];

/**
 * The options of a thread, counted from 1 after the main one. Its seed, never 0, shuffles its order
 * of variables. An option that the user has changed holds for all threads.
 */
export function diversified(options: EngineOptions, thread: number): EngineOptions {
  const variation = Object.entries(VARIATIONS[(thread - 1) % VARIATIONS.length]).filter(
    ([name]) => options[name as OptionName] === OPTION_TABLE[name as OptionName].default,
  );
  const seed = (scramble(options.seed) + thread) >>> 0 || thread;
  return { ...options, ...Object.fromEntries(variation), seed, lucky: false };
}
