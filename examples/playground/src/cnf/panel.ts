import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { ConvertOptions } from 'fdsat';
import { addMenus } from '../choices.js';
import { byId, fill } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { COLORS, DIMACS } from '../editor/languages.js';
import { problemList } from '../problems.js';
import { counted } from '../wording.js';
import { Background } from '../worker/client.js';
import { ENCODINGS } from './encodings.js';

/** Shows the model as DIMACS CNF. A read-only editor draws only the lines that are in view. */
export class CnfPanel {
  readonly #worker = new Background();
  readonly #choices = byId('cnf-choices', HTMLFormElement);
  readonly #size = byId('cnf-size', HTMLElement);
  readonly #problems = byId('cnf-problems', HTMLElement);
  readonly #download = byId('download', HTMLAnchorElement);
  readonly #view = new EditorView({ parent: byId('cnf-text', HTMLElement) });
  #shown: string | undefined;

  constructor(private readonly editor: Editor) {
    addMenus(this.#choices, ENCODINGS);
    this.#choices.addEventListener('change', () => this.refresh());
  }

  refresh(): void {
    const { text, reveal } = this.editor;
    const chosen = Object.fromEntries(new FormData(this.#choices));
    const options = { ...chosen, to: 'cnf' } as ConvertOptions;
    const request = JSON.stringify([text, options]);
    if (request === this.#shown) {
      return;
    }
    this.#shown = request;
    fill(this.#size, 'Encoding…');
    this.#worker.run(
      'convert',
      { text, options },
      {
        onUpdate: ({ text: cnf, warnings }) =>
          this.#show(cnf, problemList(warnings, 'warning', reveal)),
        onError: (errors) => this.#show('', problemList(errors, 'error', reveal)),
      },
    );
  }

  #show(cnf: string, problems: HTMLElement): void {
    const [header, variables, clauses] = /^p cnf (\d+) (\d+)/m.exec(cnf) ?? [];
    fill(
      this.#size,
      header && `${counted(+variables, 'variable')}, ${counted(+clauses, 'clause')}`,
    );
    fill(this.#problems, problems);
    URL.revokeObjectURL(this.#download.href);
    this.#download.href = URL.createObjectURL(new Blob([cnf], { type: 'text/plain' }));
    this.#download.hidden = cnf === '';
    const extensions = [
      DIMACS,
      COLORS,
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'CNF' }),
    ];
    this.#view.setState(EditorState.create({ doc: cnf, extensions }));
  }
}
