// Keeps the text across a reload. A browser may refuse storage, and the page works without it.
const KEY = 'fdsat-playground-draft';

export function savedDraft(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function saveDraft(text: string): void {
  try {
    sessionStorage.setItem(KEY, text);
  } catch {
    // The text is still in the editor.
  }
}
