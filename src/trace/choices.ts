const MODES = ['cdcl', 'learn', 'dpll', 'resolution'] as const;
const LEARNING_SCHEMES = ['first-uip', 'last-uip', 'decisions'] as const;
const MINIMIZATIONS = ['none', 'local', 'recursive'] as const;
const PROPAGATION_ORDERS = ['first', 'shortest'] as const;
const BRANCHING_RULES = [
  'first',
  'order',
  'vsids',
  'dlis',
  'moms',
  'jw',
  'jw2',
  'bohm',
  'weighted-jw',
  'weighted-jw2',
  'weighted-bohm',
  's-f',
  's+f',
  's+u',
] as const;

/** How the step-by-step solver searches. */
export interface Strategy {
  /**
   * `cdcl`, the default, learns and backjumps; `learn` learns and goes back one level; `dpll`
   * learns nothing; `resolution` eliminates variables and does not search.
   */
  readonly mode: (typeof MODES)[number];
  /** The default, `first`, takes the first open literal of the first unsatisfied clause. */
  readonly branch: (typeof BRANCHING_RULES)[number];
  /** Where the analysis of a conflict stops. The default is `first-uip`. */
  readonly learn: (typeof LEARNING_SCHEMES)[number];
  /** How learned clauses are shortened. The default is `none`. */
  readonly minimize: (typeof MINIMIZATIONS)[number];
  /** Which unit or falsified clause is taken when there are several. The default is `first`. */
  readonly propagate: (typeof PROPAGATION_ORDERS)[number];
  /** Whether to use the pure rule. The default is false. */
  readonly pure: boolean;
  /** Restarts after every so many conflicts. The default, 0, never does. */
  readonly restart: number;
}

export const DEFAULT_STRATEGY: Strategy = {
  mode: 'cdcl',
  branch: 'first',
  learn: 'first-uip',
  minimize: 'none',
  propagate: 'first',
  pure: false,
  restart: 0,
};

/** The values of each setting that is a choice of names. */
export const CHOICES = {
  mode: MODES,
  branch: BRANCHING_RULES,
  learn: LEARNING_SCHEMES,
  minimize: MINIMIZATIONS,
  propagate: PROPAGATION_ORDERS,
};

export function withDefaults(given: Partial<Strategy>): Strategy {
  const names = Object.keys(DEFAULT_STRATEGY) as (keyof Strategy)[];
  const chosen = names.filter((name) => given[name] !== undefined);
  return { ...DEFAULT_STRATEGY, ...Object.fromEntries(chosen.map((name) => [name, given[name]])) };
}
