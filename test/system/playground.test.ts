import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { CHOICES } from '../../src/trace/choices.js';
import { fdsat } from '../support/command.js';
import {
  eventually,
  openTab,
  pick,
  press,
  startPlayground,
  textOf,
  typeModel,
} from '../support/playground.js';

const STEP = '#log [aria-selected=true] p';
const NODES = '#graph .node text';

let playground: Awaited<ReturnType<typeof startPlayground>>;
let page: Page;
// The tests share one visit, since each new one compiles the solver again in every worker.
beforeAll(async () => {
  playground = await startPlayground();
  page = playground.page;
});
beforeEach(async () => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openTab(page, 'Answer');
  await page.locator('form').evaluateAll((forms) => forms.forEach((form) => form.reset()));
});
afterEach(() => {
  const origins = new Set(playground.requests.map((url) => new URL(url).origin));
  expect([...origins], 'no request leaves the origin').toEqual([playground.origin]);
  expect(playground.errors.splice(0)).toEqual([]);
});
afterAll(() => playground?.close());

test('it opens on the sudoku, solved as a grid', () => {
  expect(playground.opening.cells.join('')).toBe(
    '812753649943682175675491283154237896369845721287169534521974368438526917796318452',
  );
});

test('each example is on the menu, and gets its answer', async () => {
  const headlines = {
    'adder.fds': 'Unsatisfiable',
    'pebbling.fds': 'Unsatisfiable',
    'pigeonhole.fds': 'Unsatisfiable',
    'pigeons.cnf': 'Unsatisfiable',
    'knapsack.fds': 'Optimum: 51',
  };
  for (const file of readdirSync('examples').filter((name) => /\.(fds|cnf)$/.test(name))) {
    await pick(page, file);
    await textOf(page, '#verdict h2').toBe(headlines[file] ?? 'Satisfiable');
  }
});

test('arrays of each dimension are laid out, with their gaps', async () => {
  await typeModel(page, 'p[2] & !p[1] & q[1,2] & !q[2,1] & r[7,1,1] & !r[8,1,1] & s');
  await page.keyboard.press('ControlOrMeta+Enter');
  await textOf(page, '.solution figcaption').toBe('p\nq\nr[7]\nr[8]');
  await textOf(page, '.singles :is(dt, dd)').toBe('s\ntrue');
  await textOf(page, '.row :is(dt, dd)').toBe('1\nfalse\n2\ntrue');
  await textOf(page, '.grid[aria-label=q] tbody td').toBe('\ntrue\nfalse\n');
});

test('a minimal conflict is listed and marked, until the model changes', async () => {
  await typeModel(page, 'var x in 1..3\n"low": x < 2\nx != 2\n"high": x >\n  2');
  await press(page, 'Solve');
  await textOf(page, '.culprit .label').toBe('low\nhigh');
  await textOf(page, '.in-conflict').toBe('"low": x < 2\n"high": x >\n  2');
  await textOf(page, '#editor .token-keyword').toBe('var\nin');
  await press(page, 'line 2');
  await page.keyboard.type('# ');
  await eventually(() => page.locator('#stale').isVisible()).toBe(true);
  expect(await page.locator('.in-conflict').count()).toBe(0);
  await press(page, 'Solve');
  await textOf(page, '.singles dd').toBe('3');
  expect(await page.locator('#stale').isVisible()).toBe(false);
});

test('errors are underlined in place, and go once they are mended', async () => {
  await typeModel(page, 'bool rain, wet\nrain -> & wet');
  await textOf(page, '.cm-lintRange-error').toBe('&');
  await textOf(page, '#problems .line-link').toBe('line 2');
  await press(page, 'Solve');
  await textOf(page, '#verdict').toBe('Cannot solve this');

  await typeModel(page, 'bool rain, wet\nrian -> wet');
  await textOf(page, '.cm-lintRange-error').toBe('rian');
  await textOf(page, '#problems .hint').toContain('rain');

  await typeModel(page, 'p cnf 1 1\nd 1 3\n1=2 0\n');
  await textOf(page, '#problems li, .cm-lintRange').toBe('');
  await page.reload();
  await textOf(page, '.singles dd').toBe('2');
});

test('a hard run shows its progress, stops, and leaves the page ready for more', async () => {
  const conflicts = async () => Number((await page.textContent('#conflicts'))!.replace(/,/g, ''));
  await pick(page, 'hard.fds');
  await eventually(conflicts).toBeGreaterThan(0);
  const earlier = await conflicts();
  await eventually(conflicts).toBeGreaterThan(earlier);
  const workers = page.workers();
  await press(page, 'Stop');
  await textOf(page, '#verdict').toBe('Stopped');
  await eventually(() => workers.filter((each) => !page.workers().includes(each)).length).toBe(1);
  await textOf(page, ':focus').toContain('Solve');
  await pick(page, 'party.cnf');
  await textOf(page, '.singles dd').toBe('true\nfalse\ntrue');
});

test('a stopped optimization keeps its best solution, and does not call it optimal', async () => {
  const hard = readFileSync('examples/playground/models/hard.fds', 'utf8');
  // The set 0 holds the numbers that are left out.
  const relaxed = hard.replace('in 1..sets\n', 'in 0..sets\n');
  await typeModel(page, `${relaxed}maximize count(set[a] > 0 for a in 1..n)`);
  await press(page, 'Solve');
  await textOf(page, '#verdict').toMatch(/^Best so far: [1-9]/);
  await press(page, 'Stop');
  const sets = await page.locator('.row dd').allTextContents();
  const placed = sets.filter((set) => set !== '0').length;
  await textOf(page, '#verdict').toBe(`Stopped. Best so far: ${placed}`);
});

test('the CNF is what the command writes, in the encoding that is chosen', async () => {
  await pick(page, 'australia.fds');
  await openTab(page, 'CNF');
  await textOf(page, '#cnf-size').toBe('18 variables, 51 clauses');
  await page.getByLabel('Domains').selectOption('order');
  const flags = ['--to', 'cnf', '--encoding', 'order'];
  const { stdout } = fdsat(['convert', 'examples/australia.fds', ...flags]);
  await textOf(page, '#cnf-text .cm-line').toContain(stdout.slice(0, 100));
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(stdout);
});

test('stepping moves the graph forward and back, and only then loads Graphviz', async () => {
  const hasGraphviz = (requests: string[]) => requests.some((url) => url.includes('/viz'));
  await pick(page, 'learning.fds');
  expect(hasGraphviz(playground.opening.requests)).toBe(false);
  await openTab(page, 'Steps');
  await textOf(page, NODES).toBe('a @1');
  expect(hasGraphviz(playground.requests)).toBe(true);

  await press(page, 'Step forward');
  await textOf(page, STEP).toMatch(/^propagate d /);
  await textOf(page, NODES).toBe('a @1\nd @1');
  await textOf(page, '#graph .focus text').toBe('d @1');
  await textOf(page, '.in-step').toBe('a -> d');
  await press(page, 'Step back');
  await textOf(page, NODES).toBe('a @1');

  await press(page, 'Next conflict');
  await textOf(page, STEP).toMatch(/^conflict at level 3/);
  await textOf(page, '#graph .focus text').toBe('conflict');
  await page.locator('#log [data-type=learn]').first().click();
  await textOf(page, NODES).toContain('f @3 (UIP)');
  await page.keyboard.press('ArrowDown');
  await textOf(page, STEP).toBe('backjump from level 3 to level 1');
  await textOf(page, NODES).toBe('a @1\nd @1');
  await page.keyboard.press('End');
  await textOf(page, STEP).toBe('satisfiable');
  await page.getByLabel('Picture').selectOption('Search tree');
  await textOf(page, NODES).toContain('solution');
  await page.getByLabel('Picture').selectOption('Implication graph');

  await page.locator('#mode').selectOption('dpll');
  await textOf(page, '#log b').toContain('flip');
});

test('it offers the strategies that the library has, and cuts a long search short', async () => {
  for (const name of ['mode', 'branch', 'learn']) {
    expect(await page.locator(`#${name} option`).allTextContents()).toEqual(CHOICES[name]);
  }
  await typeModel(page, readFileSync('examples/pigeonhole.fds', 'utf8').replace('= 6', '= 9'));
  await openTab(page, 'Steps');
  await textOf(page, '#steps-problems').toContain('the first 10,000 steps');
  await press(page, 'Last step');
  await textOf(page, '#step-count').toBe('10,000 of 10,000');
  expect(await page.locator(STEP).isVisible()).toBe(true);
});

test('a name that looks like markup stays text everywhere', async () => {
  const name = '<script>document.title=1</script>&amp;<img src=x>';
  const staysText = async (selector: string) => {
    await textOf(page, selector).toContain(name);
    expect(await page.locator('main :is(script, img[src=x])').count()).toBe(0);
  };
  await typeModel(page, `bool \`${name}\`\n\`${name}\``);
  await press(page, 'Solve');
  await staysText('.singles dt');
  await openTab(page, 'CNF');
  await staysText('#cnf-text .cm-line');
  await openTab(page, 'Steps');
  await staysText(STEP);
  await staysText(NODES);
  await typeModel(page, `"${name}": \`${name}\` & !\`${name}\``);
  await press(page, 'Solve');
  await staysText('.culprit .label');
  await staysText('.culprit code');
  await typeModel(page, `bool a\n\`${name}\``);
  await staysText('#problems');
  expect(await page.title()).toBe('fdsat playground');
});

test('the keyboard passes through the editor and moves among the tabs', async () => {
  await pick(page, 'formula.fds');
  await textOf(page, '#problems li').toBe('');
  await page.getByRole('textbox', { name: 'Model' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await textOf(page, ':focus').toBe('Answer');
  await page.keyboard.press('ArrowLeft');
  await textOf(page, ':focus[aria-selected=true]').toBe('CNF');
  expect(await page.getByRole('tabpanel').getAttribute('id')).toBe('cnf');
});

test("everything fits a phone's width", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await pick(page, 'sudoku.fds');
  const contents = { Answer: '.grid td', Steps: '#graph svg', CNF: '#cnf-text .token-keyword' };
  for (const [tab, content] of Object.entries(contents)) {
    await openTab(page, tab);
    await page.locator(content).first().waitFor();
    const overflows = await page
      .locator('html, .pane, [role=tabpanel], .grid')
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length);
    expect(overflows, tab).toBe(0);
  }
});
