import { element, note } from '../dom.js';
import { lineLink, type Reveal } from '../problems.js';
import { counted, grouped } from '../wording.js';
import type { Conflict } from '../worker/protocol.js';

type Culprit = Conflict['culprits'][number];

const MOST_STATEMENTS = 200;
const MOST_INSTANCES = 40;

export function conflictView({ culprits, minimal }: Conflict, reveal: Reveal): HTMLElement {
  const statements = byStatement(culprits);
  const hidden = statements.length - MOST_STATEMENTS;
  const cards = statements.slice(0, MOST_STATEMENTS).map((rounds) => card(rounds, reveal));
  return element(
    'div',
    { class: 'conflict' },
    element('h3', {}, minimal ? 'A minimal conflict' : 'A conflict'),
    note(summary(culprits.length, minimal)),
    element('ul', { class: 'cards' }, ...cards),
    hidden > 0 ? note(`${grouped(hidden)} more are marked in the model.`) : undefined,
  );
}

/** Every line of every statement in the conflict. */
export function linesOf({ culprits }: Conflict): number[] {
  return culprits.flatMap(({ line, text = '' }) =>
    line === undefined ? [] : text.split('\n').map((_, offset) => line + offset),
  );
}

function summary(count: number, minimal: boolean): string {
  if (count === 0) {
    return 'The declarations alone leave no solution.';
  }
  if (count === 1) {
    return 'This constraint cannot hold.';
  }
  const claim = `These ${counted(count, 'constraint')} cannot all hold.`;
  return minimal
    ? `${claim} Leave out any one, and the others can.`
    : `${claim} Time ran out before each was shown to be needed.`;
}

/** The rounds of one `forall` belong together. */
function byStatement(culprits: readonly Culprit[]): Culprit[][] {
  const groups = new Map<string, Culprit[]>();
  for (const culprit of culprits) {
    const key = JSON.stringify([culprit.line, culprit.label, culprit.text]);
    const group = groups.get(key) ?? [];
    group.push(culprit);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function card(rounds: Culprit[], reveal: Reveal): HTMLElement {
  const [{ label, line, text }] = rounds;
  const instances = rounds.flatMap(({ instance }) => instance ?? []);
  if (instances.length > MOST_INSTANCES) {
    instances.splice(MOST_INSTANCES, Infinity, `${instances.length - MOST_INSTANCES} more`);
  }
  const chips = instances.map((instance) => element('li', {}, instance));
  return element(
    'li',
    { class: 'culprit' },
    element(
      'div',
      {},
      label === undefined ? undefined : element('p', { class: 'label' }, label),
      text === undefined ? undefined : element('code', {}, text),
      chips.length > 0 ? element('ul', { class: 'instances' }, ...chips) : undefined,
    ),
    line === undefined ? undefined : lineLink(line, () => reveal(line)),
  );
}
