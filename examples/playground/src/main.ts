// Joins the editor, the buttons and the three panels.
import { AnswerPanel } from './answer/panel.js';
import { Checker } from './checker.js';
import { CnfPanel } from './cnf/panel.js';
import { byId } from './dom.js';
import { savedDraft, saveDraft } from './draft.js';
import { Editor } from './editor/editor.js';
import { exampleGroups, EXAMPLES, exampleWith, FIRST_EXAMPLE } from './examples.js';
import { StepsPanel } from './steps/panel.js';
import { Tabs } from './tabs.js';

const MILLISECONDS_AFTER_TYPING = 300;

const menu = byId('examples', HTMLSelectElement);
const solveButton = byId('solve', HTMLButtonElement);
const stopButton = byId('stop', HTMLButtonElement);

const editor = new Editor(byId('editor', HTMLElement), savedDraft() ?? FIRST_EXAMPLE, {
  onEdit: waitForPause,
  onSolve: solve,
});
const checker = new Checker(editor);
const answer = new AnswerPanel(editor, showBusy);
const panels: Record<string, { refresh(): void }> = {
  answer,
  steps: new StepsPanel(editor),
  cnf: new CnfPanel(editor),
};
const tabs = new Tabs(byId('tabs', HTMLElement), () => panels[tabs.selected].refresh());
let typingTimer: number | undefined;

function waitForPause(): void {
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(followText, MILLISECONDS_AFTER_TYPING);
}

function followText(): void {
  clearTimeout(typingTimer);
  saveDraft(editor.text);
  menu.value = exampleWith(editor.text) ?? '';
  checker.check();
  panels[tabs.selected].refresh();
}

function solve(): void {
  answer.solve();
  tabs.select('answer');
}

function showBusy(isBusy: boolean): void {
  // A button that is disabled while it has the focus would leave the keyboard nowhere.
  if (!isBusy && document.activeElement === stopButton) {
    solveButton.focus();
  }
  stopButton.disabled = !isBusy;
}

menu.append(...exampleGroups());
menu.addEventListener('change', () => {
  editor.text = EXAMPLES.get(menu.value) ?? '';
  followText();
  answer.solve();
});
solveButton.addEventListener('click', () => {
  solve();
  // On a phone the answer is beneath the model.
  byId('counters', HTMLElement).scrollIntoView({ block: 'nearest' });
});
stopButton.addEventListener('click', () => answer.stop());

tabs.select('answer');
followText();
answer.solve();
