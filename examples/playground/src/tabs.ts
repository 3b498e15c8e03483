import { byId } from './dom.js';

/** A tab list with the usual keys: the arrows, Home and End. A tab's name is its panel's id. */
export class Tabs {
  readonly #tabs: HTMLElement[];
  #selected = '';

  constructor(
    list: HTMLElement,
    private readonly onSelect: () => void,
  ) {
    this.#tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
    this.#tabs.forEach((tab, index) => {
      tab.addEventListener('click', () => this.select(nameOf(tab)));
      tab.addEventListener('keydown', (event) => this.#move(event, index));
    });
  }

  get selected(): string {
    return this.#selected;
  }

  select(name: string): void {
    this.#selected = name;
    for (const tab of this.#tabs) {
      const isSelected = nameOf(tab) === name;
      tab.ariaSelected = String(isSelected);
      tab.tabIndex = isSelected ? 0 : -1;
      byId(nameOf(tab), HTMLElement).hidden = !isSelected;
    }
    this.onSelect();
  }

  #move(event: KeyboardEvent, from: number): void {
    const targets: Record<string, number | undefined> = {
      ArrowLeft: from - 1,
      ArrowRight: from + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target !== undefined) {
      event.preventDefault();
      const tab = this.#tabs.at(target % this.#tabs.length);
      tab?.focus();
      tab?.click();
    }
  }
}

function nameOf(tab: HTMLElement): string {
  return tab.getAttribute('aria-controls') ?? '';
}
