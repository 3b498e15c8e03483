import { addMenus } from '../choices.js';
import { byId, fill, note } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { problemList } from '../problems.js';
import { grouped } from '../wording.js';
import { Background } from '../worker/client.js';
import type { Scene, Search, Step } from '../worker/protocol.js';
import { Log } from './log.js';
import { Picture } from './picture.js';
import { STRATEGY } from './strategy.js';

/** Steps forward and back through a search, beside its picture. */
export class StepsPanel {
  readonly #worker = new Background();
  readonly #log = new Log((index) => this.#goTo(index));
  readonly #picture = new Picture(this.#worker);
  readonly #strategy = byId('strategy', HTMLFormElement);
  readonly #pictureChoice = byId('picture', HTMLSelectElement);
  readonly #slider = byId('position', HTMLInputElement);
  /** Each button's id, and the step that it leads to. */
  readonly #targets: Record<string, () => number> = {
    'to-start': () => 0,
    back: () => this.#current - 1,
    forward: () => this.#current + 1,
    'to-end': () => this.#steps.length - 1,
    'to-conflict': () =>
      this.#steps.findIndex(({ type }, index) => type === 'conflict' && index > this.#current),
  };
  #search: Search | undefined;
  #steps: readonly Step[] = [];
  #current = 0;

  constructor(private readonly editor: Editor) {
    addMenus(this.#strategy, STRATEGY);
    for (const [id, target] of Object.entries(this.#targets)) {
      byId(id, HTMLElement).addEventListener('click', () => this.#goTo(target()));
    }
    this.#slider.addEventListener('input', () => this.#goTo(this.#slider.valueAsNumber - 1));
    this.#pictureChoice.addEventListener('change', () => this.#goTo(this.#current));
    this.#strategy.addEventListener('change', () => this.refresh());
  }

  refresh(): void {
    const mode = byId('mode', HTMLSelectElement).value;
    byId('learn', HTMLSelectElement).disabled = mode === 'dpll' || mode === 'resolution';
    byId('branch', HTMLSelectElement).disabled = mode === 'resolution';
    const options = Object.fromEntries(new FormData(this.#strategy)) as Search['options'];
    const search = { text: this.editor.text, options };
    if (JSON.stringify(search) === JSON.stringify(this.#search)) {
      this.#goTo(this.#current);
      return;
    }
    this.#search = search;
    this.#picture.clear();
    this.#load([], note('Tracing…'));
    this.#worker.run('trace', search, {
      onUpdate: (steps) => this.#load(steps, remarkOn(steps)),
      onError: (errors) => this.#load([], problemList(errors, 'error', this.editor.reveal)),
      onEnd: () => this.#goTo(0),
    });
  }

  #load(steps: readonly Step[], remark: HTMLElement | undefined): void {
    this.#steps = steps;
    this.#slider.max = String(steps.length);
    byId('stepper', HTMLElement).hidden = steps.length === 0;
    fill(byId('steps-problems', HTMLElement), remark);
  }

  #goTo(index: number): void {
    const search = this.#search;
    if (search === undefined || !(index in this.#steps)) {
      return;
    }
    this.#current = index;
    const count = `${grouped(index + 1)} of ${grouped(this.#steps.length)}`;
    fill(byId('step-count', HTMLElement), count);
    this.#slider.valueAsNumber = index + 1;
    this.#slider.ariaValueText = `${count}: ${this.#steps[index].description}`;
    // Not `disabled`, which would take the focus from a button that has reached the end.
    for (const [id, target] of Object.entries(this.#targets)) {
      byId(id, HTMLElement).ariaDisabled = String(target() === index || !(target() in this.#steps));
    }
    this.#log.show(this.#steps, index);
    const picture = this.#pictureChoice.value as Scene['picture'];
    this.#picture.show({ search, taken: index + 1, picture });
    if (search.text === this.editor.text) {
      this.editor.markStep(this.#steps[index].line);
    }
  }
}

function remarkOn(steps: readonly Step[]): HTMLElement | undefined {
  return steps.at(-1)?.type === 'result'
    ? undefined
    : note(`These are the first ${grouped(steps.length)} steps of a longer search.`);
}
