import type { Diagnostic, Stats } from 'fdsat';
import { byId, element, fill, note } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { problemList } from '../problems.js';
import { duration, grouped } from '../wording.js';
import { Background } from '../worker/client.js';
import type { Conflict, Solution, SolveUpdate, Verdict } from '../worker/protocol.js';
import { conflictView, linesOf } from './conflict.js';
import { solutionView } from './solution.js';

type Tone = 'busy' | 'good' | 'bad' | 'neutral';

const MILLISECONDS_BETWEEN_TICKS = 100;

/** Solves the model, and shows the progress and then the answer. */
export class AnswerPanel {
  readonly #worker = new Background();
  readonly #headline = byId('verdict', HTMLElement);
  readonly #counters = byId('counters', HTMLElement);
  readonly #body = byId('answer-body', HTMLElement);
  #solvedText: string | undefined;
  #verdict: Verdict | undefined;
  #best: Solution | undefined;
  #shownBest: Solution | undefined;
  #stats: Partial<Stats> = {};
  #clock: number | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly onBusyChange: (isBusy: boolean) => void,
  ) {}

  solve(): void {
    this.#solvedText = this.editor.text;
    this.#verdict = this.#best = undefined;
    this.#stats = {};
    this.#announce('Solving…', 'busy');
    fill(this.#body);
    this.editor.markConflict([]);
    this.refresh();
    this.#startClock();
    this.#worker.run('solve', this.#solvedText, {
      onUpdate: (update) => this.#hear(update),
      onError: (errors) => this.#fail(errors),
      onEnd: () => this.#end(),
    });
    this.onBusyChange(true);
  }

  stop(): void {
    if (!this.#worker.isBusy) {
      return;
    }
    this.#worker.stop();
    this.#end();
    if (this.#verdict === 'unsat') {
      fill(this.#body, note('Stopped before a minimal conflict was found.'));
    } else if (this.#best) {
      this.#showBest();
      this.#announce(`Stopped. Best so far: ${this.#best.cost}`, 'neutral');
    } else if (this.#verdict === undefined) {
      this.#announce('Stopped', 'neutral');
      fill(this.#body, note('Whether there is a solution is still unknown.'));
    }
  }

  /** Says so if the answer is for an earlier text. */
  refresh(): void {
    const isStale = this.#solvedText !== undefined && this.#solvedText !== this.editor.text;
    byId('stale', HTMLElement).hidden = !isStale;
  }

  #hear(update: SolveUpdate): void {
    switch (update.kind) {
      case 'progress':
        this.#stats = update.stats;
        break;
      case 'better':
        this.#best = update.solution;
        this.#stats = update.stats;
        break;
      case 'answer':
        this.#showAnswer(update);
        break;
      case 'conflict':
        this.#showConflict(update.conflict);
    }
  }

  #showConflict(conflict: Conflict | undefined): void {
    if (conflict === undefined) {
      fill(this.#body, note('Time ran out before a minimal conflict was found.'));
      return;
    }
    fill(this.#body, conflictView(conflict, this.editor.reveal));
    if (this.#solvedText === this.editor.text) {
      this.editor.markConflict(linesOf(conflict));
    }
  }

  #showAnswer({ verdict, solution, reason, stats }: SolveUpdate & { kind: 'answer' }): void {
    clearInterval(this.#clock);
    this.#verdict = verdict;
    this.#best = undefined;
    this.#showCounters(stats);
    if (solution) {
      this.#announce(verdict === 'optimal' ? `Optimum: ${solution.cost}` : 'Satisfiable', 'good');
      fill(this.#body, solutionView(solution));
    } else {
      this.#announce('Unsatisfiable', 'bad', reason);
      fill(this.#body, note('Looking for a minimal conflict…'));
    }
  }

  #fail(errors: readonly Diagnostic[]): void {
    this.#announce('Cannot solve this', 'bad');
    fill(this.#counters);
    fill(this.#body, problemList(errors, 'error', this.editor.reveal));
  }

  #end(): void {
    clearInterval(this.#clock);
    this.onBusyChange(false);
  }

  /** The page keeps the time, since a worker that is reading or optimizing reports nothing. */
  #startClock(): void {
    const start = performance.now();
    const tick = (): void => {
      this.#showCounters({ ...this.#stats, seconds: (performance.now() - start) / 1000 });
      this.#showBest();
    };
    clearInterval(this.#clock);
    this.#clock = window.setInterval(tick, MILLISECONDS_BETWEEN_TICKS);
    tick();
  }

  /** Better solutions can come far faster than they can be drawn, so this waits for the clock. */
  #showBest(): void {
    if (this.#best && this.#best !== this.#shownBest) {
      this.#shownBest = this.#best;
      this.#announce(`Best so far: ${this.#best.cost}`, 'busy');
      fill(this.#body, solutionView(this.#best));
    }
  }

  #announce(headline: string, tone: Tone, reason?: string): void {
    fill(this.#headline, element('h2', { class: tone }, headline), reason && note(reason));
  }

  #showCounters({ seconds = 0, ...counts }: Partial<Stats>): void {
    const counter = (name: string, text: string): HTMLElement =>
      element('div', {}, element('dt', {}, name), element('dd', { id: name }, text));
    const work = (['decisions', 'conflicts', 'propagations'] as const).map((name) =>
      counter(name, counts[name] === undefined ? '–' : grouped(counts[name])),
    );
    fill(this.#counters, counter('time', duration(seconds)), ...work);
  }
}
