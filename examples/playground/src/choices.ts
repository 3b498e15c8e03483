import { element } from './dom.js';

/** One option of the library. */
export type Choice<Options> = {
  [Name in keyof Options & string]-?: {
    readonly name: Name;
    readonly label: string;
    /** What each value does, the default first. The compiler sees that none is left out. */
    readonly meanings: Record<Options[Name] & string, string>;
  };
}[keyof Options & string];

/** Gives the form a labeled menu for each choice. */
export function addMenus<Options>(
  form: HTMLFormElement,
  choices: readonly Choice<Options>[],
): void {
  for (const { name, label, meanings } of choices) {
    const options = Object.entries<string>(meanings).map(([value, title]) =>
      element('option', { title }, value),
    );
    form.append(
      element('label', {}, `${label} `, element('select', { id: name, name }, ...options)),
    );
  }
}
