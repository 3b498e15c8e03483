import type { Diagnostic } from 'fdsat';
import { byId, fill } from './dom.js';
import type { Editor } from './editor/editor.js';
import { problemList, type Severity } from './problems.js';
import { Background } from './worker/client.js';

/** Reads the model as it is typed, and shows its errors or warnings in place and beneath it. */
export class Checker {
  readonly #worker = new Background();
  readonly #list = byId('problems', HTMLElement);

  constructor(private readonly editor: Editor) {}

  check(): void {
    const { text } = this.editor;
    if (text.trim() === '') {
      this.#worker.stop();
      this.#show(text, [], 'error');
      return;
    }
    this.#worker.run('check', text, {
      onUpdate: (warnings) => this.#show(text, warnings, 'warning'),
      onError: (errors) => this.#show(text, errors, 'error'),
    });
  }

  #show(checked: string, diagnostics: readonly Diagnostic[], severity: Severity): void {
    if (checked === this.editor.text) {
      this.editor.mark(diagnostics, severity);
      fill(this.#list, problemList(diagnostics, severity, this.editor.reveal));
    }
  }
}
