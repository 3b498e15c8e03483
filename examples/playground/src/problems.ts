import type { Diagnostic } from 'fdsat';
import { element } from './dom.js';

export type Severity = 'error' | 'warning';

/** Puts the cursor at a place in the model. */
export type Reveal = (line: number, column?: number) => void;

const MOST_LISTED = 50;

/** Errors or warnings, each with a link to its place. */
export function problemList(
  diagnostics: readonly Diagnostic[],
  severity: Severity,
  reveal: Reveal,
): HTMLElement {
  const items = diagnostics
    .slice(0, MOST_LISTED)
    .map(({ message, hint, location }) =>
      element(
        'li',
        { class: severity },
        element(
          'div',
          {},
          element('p', {}, message),
          hint === undefined ? undefined : element('p', { class: 'hint' }, hint),
        ),
        location && lineLink(location.line, () => reveal(location.line, location.column)),
      ),
    );
  if (diagnostics.length > MOST_LISTED) {
    items.push(element('li', {}, `and ${diagnostics.length - MOST_LISTED} more`));
  }
  return element('ul', { class: 'cards' }, ...items);
}

export function lineLink(line: number, onClick: () => void): HTMLElement {
  const button = element('button', { type: 'button', class: 'line-link' }, `line ${line}`);
  button.addEventListener('click', onClick);
  return button;
}
