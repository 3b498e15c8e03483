import { readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { ProgressLine } from '../../src/cli/terminal/progress-line.js';
import { printError } from '../../src/cli/terminal/streams.js';
import { scratchFolder, startFdsat } from '../support/command.js';
import { hardCnf } from '../support/hard-clauses.js';

vi.mock('../../src/cli/terminal/streams.js');

test('Ctrl-C during the search gives an answer and leaves no proof', async () => {
  const folder = scratchFolder();
  const { child, ended } = startFdsat(['--json', '--proof', 'proof'], folder);
  // The warning about the extra clause tells us that reading is over.
  child.stdin.end(`${hardCnf(1000)}1 2 3 0\n`);
  child.stderr.once('data', () => child.kill('SIGINT'));
  const { status, stdout } = await ended;
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'unknown', reason: 'interrupted' });
  expect(readdirSync(folder)).toEqual([]);
});

test('the time limit ends a wait for input', async () => {
  const { child, ended } = startFdsat(['--time-limit', '0.2', '-q']);
  child.stdin.write('p cnf 2 2\n1 2 0\n');
  expect(await ended).toEqual({ status: 0, stdout: 's UNKNOWN\n', stderr: '' });
});

test('a closed pipe ends the program quietly', async () => {
  const { child, ended } = startFdsat([]);
  child.stdin.end('p cnf 300000 0\n');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 10, stderr: '' });
});

test.each([
  [true, ['\r\x1b[K1.5 s  wor', '\r\x1b[K']],
  [false, []],
])('the progress line waits a second, fits and is erased (terminal: %s)', (isTTY, expected) => {
  vi.mocked(printError).mockClear();
  vi.stubGlobal('process', { stderr: { isTTY, columns: 11 }, env: {} });
  const progress = new ProgressLine();
  for (const seconds of [0.5, 1.5, 1.51]) {
    progress.update(seconds, () => 'working');
  }
  progress.erase();
  vi.unstubAllGlobals();
  expect(vi.mocked(printError).mock.calls.flat()).toEqual(expected);
});
