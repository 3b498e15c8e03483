import { byId, element, fill } from '../dom.js';
import type { Step } from '../worker/protocol.js';

/** Only the steps near the current one are in the document. */
const REACH = 150;

/** The steps as a list, of which one is selected. The arrow keys move the selection. */
export class Log {
  readonly #list = byId('log', HTMLElement);
  #steps: readonly Step[] = [];
  #current = 0;
  #first = 0;

  constructor(private readonly goTo: (index: number) => void) {
    this.#list.addEventListener('keydown', (event) => this.#onKey(event));
  }

  show(steps: readonly Step[], current: number): void {
    const isNear = Math.abs(current - this.#first - REACH) < REACH / 2;
    if (steps !== this.#steps || !isNear) {
      this.#steps = steps;
      this.#first = current - REACH;
      const from = Math.max(this.#first, 0);
      const rows = steps.slice(from, current + REACH);
      fill(this.#list, ...rows.map((step, offset) => this.#row(step, from + offset)));
    }
    this.#list.querySelector('[aria-selected=true]')?.setAttribute('aria-selected', 'false');
    this.#current = current;
    const row = byId(`step-${current}`, HTMLElement);
    row.ariaSelected = 'true';
    this.#list.setAttribute('aria-activedescendant', row.id);
    // Not `scrollIntoView`, which would also move the page from under a finger.
    this.#list.scrollTop = row.offsetTop - (this.#list.clientHeight - row.offsetHeight) / 2;
  }

  #row({ type, description, level }: Step, index: number): HTMLElement {
    const [rule] = description.split(' ', 1);
    const row = element(
      'li',
      { id: `step-${index}`, role: 'option', 'aria-selected': 'false', 'data-type': type },
      element('span', { class: 'level', title: 'Decision level' }, `@${level}`),
      element('p', {}, element('b', {}, rule), description.slice(rule.length)),
    );
    row.addEventListener('click', () => this.goTo(index));
    return row;
  }

  #onKey(event: KeyboardEvent): void {
    const targets: Record<string, number | undefined> = {
      ArrowUp: this.#current - 1,
      ArrowLeft: this.#current - 1,
      ArrowDown: this.#current + 1,
      ArrowRight: this.#current + 1,
      Home: 0,
      End: this.#steps.length - 1,
    };
    const target = targets[event.key];
    if (target !== undefined) {
      event.preventDefault();
      this.goTo(target);
    }
  }
}
