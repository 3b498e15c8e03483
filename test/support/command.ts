import { spawn, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const LAUNCHER = join(ROOT, 'bin/fdsat.js');

export function run(command: string, args: string[], options: SpawnSyncOptions = {}) {
  const settings = { cwd: ROOT, maxBuffer: Infinity, timeout: 150_000, ...options };
  const { status, stdout, stderr } = spawnSync(command, args, { ...settings, encoding: 'utf8' });
  return { status, stdout, stderr };
}

/** Runs the built command to its end. */
export function fdsat(args: string[], input = '', cwd = ROOT) {
  return run(process.execPath, [LAUNCHER, ...args], { input, cwd });
}

/** Starts the built command, with its standard input left open. */
export function startFdsat(args: string[], cwd = ROOT) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
}

/** An empty folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fdsat-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
