import { element } from './dom.js';

/** One option of the library, with the values that it may have. The first is the default. */
export type Choice<Options> = {
  [Name in keyof Options & string]-?: {
    readonly name: Name;
    readonly label: string;
    readonly values: readonly (Options[Name] & string)[];
  };
}[keyof Options & string];

/** Gives the form a labeled menu for each choice. */
export function addMenus<Options>(
  form: HTMLFormElement,
  choices: readonly Choice<Options>[],
): void {
  for (const { name, label, values } of choices) {
    const options = values.map((value) => element('option', {}, value));
    form.append(
      element('label', {}, `${label} `, element('select', { id: name, name }, ...options)),
    );
  }
}
