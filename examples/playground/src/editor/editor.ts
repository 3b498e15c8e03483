import { bracketMatching } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import { Compartment, Prec, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { minimalSetup } from 'codemirror';
import type { Diagnostic } from 'fdsat';
import type { Reveal, Severity } from '../problems.js';
import { COLORS, languageOf } from './languages.js';
import { LineMarks } from './line-marks.js';

const CONFLICT = new LineMarks('in-conflict');
const STEP = new LineMarks('in-step');

interface Listeners {
  onEdit(): void;
  onSolve(): void;
}

/** Where the model is typed. Tab is left to the browser, so that the keyboard can get out. */
export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();

  constructor(parent: HTMLElement, text: string, { onEdit, onSolve }: Listeners) {
    const solve = (): boolean => {
      onSolve();
      return true;
    };
    this.#view = new EditorView({
      parent,
      doc: text,
      extensions: [
        minimalSetup,
        lintGutter(),
        lineNumbers(),
        bracketMatching(),
        placeholder('Type a model, such as (a -> b) & a, or paste DIMACS.'),
        this.#language.of(languageOf(text)),
        COLORS,
        CONFLICT.field,
        STEP.field,
        Prec.high(keymap.of([{ key: 'Mod-Enter', run: solve }])),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Model' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  set text(text: string) {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: true,
    });
    this.mark([], 'error');
  }

  /** Underlines the places, and colors the text as the format that it now seems to be. */
  mark(diagnostics: readonly Diagnostic[], severity: Severity): void {
    const { state } = this.#view;
    const marks = diagnostics.flatMap((each) => markOf(each, severity, state.doc));
    const effects = this.#language.reconfigure(languageOf(this.text));
    this.#view.dispatch(setDiagnostics(state, marks), { effects });
  }

  markConflict(lines: readonly number[]): void {
    this.#view.dispatch({ effects: CONFLICT.replace.of(lines) });
  }

  markStep(line: number | undefined): void {
    this.#view.dispatch({ effects: STEP.replace.of(line === undefined ? [] : [line]) });
  }

  readonly reveal: Reveal = (line, column = 1) => {
    const anchor = offsetOf(this.#view.state.doc, line, column);
    const effects = EditorView.scrollIntoView(anchor, { y: 'center' });
    this.#view.dispatch({ selection: { anchor }, effects });
    this.#view.focus();
  };
}

function markOf({ message, hint, location }: Diagnostic, severity: Severity, doc: Text): Mark[] {
  if (location === undefined) {
    return [];
  }
  const from = offsetOf(doc, location.line, location.column);
  const rest = doc.sliceString(from, doc.lineAt(from).to);
  const token = /^([\p{L}\p{N}_]+|`[^`]*`|\S)/u.exec(rest)?.[0] ?? '';
  const text = hint === undefined ? message : `${message}\n${hint}`;
  return [{ from, to: from + token.length, severity, message: text }];
}

function offsetOf(doc: Text, line: number, column: number): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}
