import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { afterAll, describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { decompressed } from '../../src/node/decompress.js';
import { readFile } from '../../src/node/read-file.js';
import { contentsOf } from '../support/reading.js';
import {
  XZ_DELTA,
  XZ_FIRST,
  XZ_SECOND,
  XZ_SHA256_FIRST,
  XZ_SHA256_SECOND,
} from '../support/xz-samples.js';

const CLAUSES = [
  [1, -2],
  [2, 3],
];
const GZIP_FIRST = gzipSync('p cnf 3 2\n1 -2 0\n');
const GZIP_SECOND = gzipSync('2 3 0\n');
const PADDING = Buffer.alloc(8);
const JUNK = Buffer.from('3 0 is not compressed');

const folder = fs.mkdtempSync(join(tmpdir(), 'fdsat-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

let fileCount = 0;
function fileOf(...parts: Buffer[]) {
  const path = join(folder, `input-${fileCount++}`);
  fs.writeFileSync(path, Buffer.concat(parts));
  return path;
}

function namedPipe() {
  const path = join(folder, `pipe-${fileCount++}`);
  execFileSync('mkfifo', [path]);
  return path;
}

/** Only built code has a script for the xz worker. */
await build({
  input: { 'read-file': 'src/node/read-file.ts', 'xz-worker': 'src/node/xz-worker.ts' },
  platform: 'node',
  output: {
    dir: folder,
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
  },
});
const builtPath = join(folder, 'read-file.cjs');
const built = await import(pathToFileURL(builtPath).href);

describe.each([
  ['from source', readFile],
  ['built', built.readFile],
])('%s', (_, read) => {
  test.each([
    ['plain text', [Buffer.from('1 -2 0 2 3 0')]],
    ['many chunks', [Buffer.from(`1 -2 0${' '.repeat(1e6)}2 3 0`)]],
    ['gzip members', [GZIP_FIRST, GZIP_SECOND]],
    ['padded gzip', [GZIP_FIRST, GZIP_SECOND, Buffer.alloc(1e6)]],
    ['long gzip', [GZIP_FIRST, gzipSync(' '.repeat(1e6), { level: 0 }), GZIP_SECOND]],
    ['xz streams', [XZ_FIRST, XZ_SECOND]],
    ['SHA-256 blocks, and then another check', [XZ_SHA256_FIRST, PADDING, XZ_SECOND]],
    ['SHA-256 streams', [XZ_SHA256_FIRST, XZ_SHA256_SECOND]],
    ['xz long enough for a worker', [XZ_FIRST, Buffer.alloc(2e6), XZ_SECOND]],
    ['padded xz', [XZ_FIRST, Buffer.alloc(1e6), XZ_SECOND, PADDING]],
  ])('reads %s', async (_, parts) => {
    const { problem } = await read(fileOf(...parts), { strict: true });
    expect(contentsOf(problem).clauses).toEqual(CLAUSES);
  });

  test.each([
    ['an empty file', [], /empty/],
    ['cut gzip', [GZIP_FIRST.subarray(0, -1)], /gzip data is cut short/],
    ['a cut second member', [GZIP_FIRST, GZIP_SECOND.subarray(0, 1)], /gzip data is cut short/],
    ['text after gzip', [GZIP_FIRST, JUNK], /gzip data is damaged/],
    ['a member after padding', [GZIP_FIRST, PADDING, GZIP_SECOND], /gzip data is damaged/],
    ['a wrong gzip checksum', [GZIP_FIRST.subarray(0, -8), PADDING], /gzip data is damaged/],
    ['a fault inside gzip', [gzipSync('1 2 ? 0')], /line 1, column 5/],
    ['cut xz', [XZ_FIRST.subarray(0, -1)], /xz data is cut short/],
    ['a cut second stream', [XZ_FIRST, XZ_SECOND.subarray(0, 5)], /xz data is cut short/],
    ['text after xz', [XZ_FIRST, JUNK], /xz data is damaged/],
    ['text that a worker meets', [XZ_FIRST, Buffer.alloc(2e6), JUNK], /xz data is damaged/],
    ['an unsupported xz filter', [XZ_DELTA], /xz -dc/],
    ['xz cut inside a SHA-256 check', [XZ_SHA256_FIRST.subarray(0, 60)], /xz data is cut short/],
    ['text after SHA-256 xz', [XZ_SHA256_FIRST, JUNK], /xz data is damaged/],
    ['bzip2', [Buffer.from('BZh91AY&SY')], /compressed with bzip2/],
  ])('refuses %s', async (_, parts, pattern) => {
    await expect(read(fileOf(...parts))).rejects.toThrow(pattern);
  });

  test.each([
    ['nothing', Buffer.alloc(0)],
    ['some text', Buffer.from('p cnf 3 2\n1')],
    ['some gzip', GZIP_FIRST.subarray(0, 15)],
    ['some xz', XZ_FIRST.subarray(0, 30)],
  ])('a time limit ends the wait on a pipe that has sent %s', async (_, bytes) => {
    const path = namedPipe();
    const writer = fs.openSync(path, 'r+');
    fs.writeSync(writer, bytes);
    expect(await read(path, {}, new Budget({ timeLimit: 0.1 }))).toBeUndefined();
    fs.closeSync(writer);
  });
});

test('no changed or missing byte of xz with a SHA-256 check goes unnoticed', async () => {
  for (let place = 6; place < XZ_SHA256_FIRST.length; place++) {
    const changed = Buffer.from(XZ_SHA256_FIRST);
    changed[place] ^= 1;
    for (const bytes of [changed, XZ_SHA256_FIRST.subarray(0, place)]) {
      await expect(readFile(fileOf(bytes))).rejects.toMatchObject({ name: 'InputError' });
    }
  }
});

test('waits for the writer of a named pipe', async () => {
  const path = namedPipe();
  setTimeout(() => fs.writeFileSync(path, '1 -2 0 2 3 0'), 50);
  expect(contentsOf((await readFile(path)).problem).clauses).toEqual(CLAUSES);
});

test.each(['-', '/dev/stdin'])('%s is standard input, piped or redirected', (path) => {
  const script = `require(process.argv[1]).readFile('${path}').then(({ problem }) => console.log(problem.clauses.count))`;
  const run = (options) =>
    String(execFileSync(process.execPath, ['-e', script, builtPath], options));
  const file = fs.openSync(fileOf(GZIP_FIRST), 'r');
  expect(run({ input: Buffer.concat([XZ_FIRST, XZ_SECOND]) })).toBe('2\n');
  expect(run({ stdio: [file, 'pipe', 'pipe'] })).toBe('1\n');
  fs.closeSync(file);
});

test('a stopped budget gives no input', async () => {
  const budget = new Budget();
  budget.stop('interrupted');
  expect(await readFile(fileOf(GZIP_FIRST), {}, budget)).toBeUndefined();
});

test('unreadable paths are explained', async () => {
  await expect(readFile(join(folder, 'absent'))).rejects.toThrow(/absent: there is no such file/);
  await expect(readFile(folder)).rejects.toThrow(/it is a folder/);
});

test.each([
  ['gzip', [GZIP_FIRST, GZIP_SECOND]],
  ['xz', [XZ_FIRST, XZ_SECOND]],
  ['SHA-256 xz', [XZ_SHA256_FIRST, XZ_SECOND]],
])('%s may arrive byte by byte, and its unpacked size is capped', async (_, parts) => {
  async function* singleBytes() {
    yield* [...Buffer.concat(parts)].map((byte) => Uint8Array.of(byte));
  }
  async function unpack(mostBytes: number) {
    let text = '';
    for await (const chunk of await decompressed(singleBytes(), mostBytes)) {
      text += Buffer.from(chunk);
    }
    return text;
  }
  expect(await unpack(23)).toBe('p cnf 3 2\n1 -2 0\n2 3 0\n');
  await expect(unpack(22)).rejects.toThrow(/more than 22 bytes/);
});
