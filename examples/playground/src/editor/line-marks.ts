import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

/** Gives some lines a class. Any edit clears them, since they were about the text before it. */
export class LineMarks {
  readonly replace = StateEffect.define<readonly number[]>();
  readonly field: StateField<DecorationSet>;

  constructor(className: string) {
    const decoration = Decoration.line({ class: className });
    this.field = StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (marks, { effects, docChanged, newDoc }) => {
        const lines = effects.find((effect) => effect.is(this.replace))?.value;
        if (lines === undefined) {
          return docChanged ? Decoration.none : marks;
        }
        const present = [...new Set<number>(lines)].filter((line) => line <= newDoc.lines);
        const ranges = present.map((line) => decoration.range(newDoc.line(line).from));
        return Decoration.set(ranges, true);
      },
      provide: (field) => EditorView.decorations.from(field),
    });
  }
}
