import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { vi, type TestContext } from 'vitest';
import { RedisServer } from '../../bench/harness/redis-server.js';
import { ROOT } from '../support/command.js';

/** What BullMQ keeps for the queue itself, whatever runs there are. */
const QUEUE_KEYS = /^fdsat:cubes:(id|meta|events|marker|stalled-check|stalled)$/;

export function eventually<Result>(check: () => Result | Promise<Result>) {
  return vi.waitUntil(check, { timeout: 120_000, interval: 10 });
}

/** A Redis server and the commands that use it, all of which end with the test. */
export async function testCluster({ onTestFinished }: TestContext, password?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'fdsat-'));
  const server = await RedisServer.start(folder, password ? ['--requirepass', password] : []);
  const url = password
    ? server.url.replace('//', `//:${encodeURIComponent(password)}@`)
    : server.url;
  const redis = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => {});
  onTestFinished(async () => {
    redis.disconnect();
    await server.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  function start(...args: string[]) {
    const child = spawn(process.execPath, [join(ROOT, 'bin/fdsat.js'), ...args], { cwd: folder });
    onTestFinished(() => void child.kill('SIGKILL'));
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (text) => (output.stdout += text));
    child.stderr.on('data', (text) => (output.stderr += text));
    return {
      child,
      output,
      ended: once(child, 'close').then(([status]) => ({ status, ...output })),
      says: (words: string) => eventually(() => output.stderr.includes(words)),
    };
  }

  let files = 0;
  function file(text: string, extension = 'cnf') {
    const name = `problem-${files++}.${extension}`;
    writeFileSync(join(folder, name), text);
    return name;
  }

  async function reportCount() {
    const [journal] = await redis.keys('fdsat:run:*:journal');
    return journal === undefined ? 0 : (await redis.xlen(journal)) - 1;
  }

  return {
    server,
    url,
    redis,
    start,
    file,
    solve: (name: string, ...flags: string[]) => start('solve', name, '--redis', url, ...flags),
    worker: () => start('worker', '--redis', url),
    runKeys: async () => (await redis.keys('*')).filter((key) => !QUEUE_KEYS.test(key)),
    /** Waits until some cubes are done. */
    underWay: () => eventually(async () => (await reportCount()) >= 3),
  };
}
