import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { OutputFile } from '../../src/node/output-file.js';

let folder: string;
let path: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'fdsat-'));
  path = join(folder, 'out');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function started(place: string) {
  const file = new OutputFile(place);
  file.write(Buffer.from('new'));
  return file;
}

test('the file appears only when committed, and a later discard leaves it', () => {
  const file = started(path);
  expect(fs.existsSync(path)).toBe(false);
  file.commit();
  file.discard();
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
  expect(fs.readdirSync(folder)).toEqual(['out']);
});

test('discarding keeps what was there', () => {
  fs.writeFileSync(path, 'old');
  started(path).discard();
  expect(fs.readFileSync(path, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['out']);
});

test('a replaced file keeps its permissions', () => {
  fs.writeFileSync(path, 'old', { mode: 0o600 });
  started(path).commit();
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
});

test('a link keeps leading to the file, even one that did not exist', () => {
  const link = join(folder, 'link');
  fs.symlinkSync('out', link);
  started(link).commit();
  expect(fs.readlinkSync(link)).toBe('out');
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
});

test('unwritable paths are explained', () => {
  expect(() => new OutputFile(folder)).toThrow(/it is a folder/);
  expect(() => new OutputFile(join(path, 'deeper'))).toThrow(/its folder does not exist/);
});

test.runIf(fs.existsSync('/dev/full'))('a full disk is explained', () => {
  expect(() => started('/dev/full')).toThrow(/the disk is full/);
});

test('leaves nothing in the folder before the first write, and can commit an empty file', () => {
  const file = new OutputFile(join(folder, 'empty'));
  expect(fs.readdirSync(folder)).not.toContainEqual(expect.stringMatching(/empty|tmp/));
  file.commit();
  expect(fs.readFileSync(join(folder, 'empty'), 'utf8')).toBe('');
});
