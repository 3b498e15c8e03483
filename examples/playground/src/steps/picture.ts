import { byId, fill, note } from '../dom.js';
import type { Background } from '../worker/client.js';
import type { Drawing, Scene } from '../worker/protocol.js';

/** Shows the graph of a step. While one is laid out, only the last that was asked for waits. */
export class Picture {
  readonly #frame = byId('graph', HTMLElement);
  #waiting: Scene | undefined;

  constructor(private readonly worker: Background) {}

  show(scene: Scene): void {
    this.#waiting = scene;
    this.#frame.ariaBusy = 'true';
    if (!this.worker.isBusy) {
      this.#drawNext();
    }
  }

  clear(): void {
    this.#waiting = undefined;
    fill(this.#frame);
  }

  #drawNext(): void {
    const scene = this.#waiting;
    this.#waiting = undefined;
    if (scene === undefined) {
      this.#frame.ariaBusy = 'false';
      return;
    }
    this.worker.run('draw', scene, {
      onUpdate: (drawing) => this.#place(drawing, scene),
      onError: ([{ message }]) => fill(this.#frame, note(`Cannot draw this: ${message}`)),
      onEnd: () => this.#drawNext(),
    });
  }

  #place({ svg: markup, focus }: Drawing, { picture, taken }: Scene): void {
    const svg = new DOMParser().parseFromString(markup, 'image/svg+xml').querySelector('svg');
    const nodes = [...(svg?.querySelectorAll('.node') ?? [])];
    const subject = picture === 'tree' ? 'Search tree' : 'Implication graph';
    this.#frame.ariaLabel = `${subject} after step ${taken}`;
    if (svg === null || nodes.length === 0) {
      fill(this.#frame, note('Nothing is assigned.'));
      return;
    }
    const focused = nodes.find((node) => node.querySelector('title')?.textContent === focus);
    focused?.classList.add('focus');
    // They hold the nodes' inner names, which a browser would show as tooltips.
    svg.querySelectorAll('title').forEach((title) => title.remove());
    const { width, height } = svg.viewBox.baseVal;
    svg.style.setProperty('--width', `${width}px`);
    svg.style.setProperty('--aspect', String(width / height));
    fill(this.#frame, svg);
    this.#center(focused ?? nodes[nodes.length - 1]);
  }

  #center(node: Element): void {
    const frame = this.#frame.getBoundingClientRect();
    const { left, top, width, height } = node.getBoundingClientRect();
    this.#frame.scrollBy(
      left - frame.left - (frame.width - width) / 2,
      top - frame.top - (frame.height - height) / 2,
    );
  }
}
