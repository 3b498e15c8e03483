import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { build, preview } from 'vite';
import { expect } from 'vitest';
import { ROOT } from './command.js';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET_BROWSER = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = paths.find((path) => existsSync(path));
  if (found === undefined) {
    throw new Error(`these tests need one of ${BROWSER_NAMES.join(', ')} on PATH`);
  }
  return found;
}

/** Builds the page, serves it on a loopback port, and opens it in a browser. */
export async function startPlayground() {
  const executablePath = findBrowser();
  const outDir = mkdtempSync(join(tmpdir(), 'fdsat-playground-'));
  const config = {
    root: join(ROOT, 'examples/playground'),
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  } as const;
  await build(config);
  const server = await preview(config);
  const [url] = server.resolvedUrls!.local;
  const browser = await chromium.launch({ executablePath, args: QUIET_BROWSER });
  const context = await browser.newContext();
  const requests: string[] = [];
  const errors: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  context.on('weberror', (error) => errors.push(error.error().message));
  // This is also where the page's security policy reports what it has blocked.
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const page = await context.newPage();
  await page.goto(url);
  await page.locator('#verdict .good').waitFor();
  const opening = {
    requests: [...requests],
    cells: await page.locator('.grid tbody td').allTextContents(),
  };

  async function close() {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  }

  return { page, origin: new URL(url).origin, opening, requests, errors, close };
}

export function eventually<Value>(read: () => Value) {
  return expect.poll(read, { timeout: 30_000 });
}

export function textOf(page: Page, selector: string) {
  return eventually(async () => (await page.locator(selector).allTextContents()).join('\n'));
}

export async function typeModel(page: Page, text: string) {
  await page.getByRole('textbox', { name: 'Model' }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function pick(page: Page, file: string) {
  await page.getByRole('combobox', { name: 'Example' }).selectOption(file);
}

export async function press(page: Page, name: string) {
  await page.getByRole('button', { name, exact: true }).click();
}

export async function openTab(page: Page, name: string) {
  await page.getByRole('tab', { name }).click();
}
