import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { vi, type TestContext } from 'vitest';
import { RedisServer } from '../../bench/harness/redis-server.js';
import { ROOT } from '../support/command.js';

/** What BullMQ keeps for the queue itself, whatever runs there are. */
const QUEUE_KEYS = /^fdsat:cubes-[^:]+:(id|meta|events|marker|stalled-check|stalled)$/;

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** A copy of the built command that differs only in its version. Gives its launcher. */
function copyAsVersion(other: string, folder: string) {
  for (const part of ['bin', 'dist/cjs', 'dist/kernel.json']) {
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const chunks = join(folder, 'dist/cjs/chunks');
  for (const name of readdirSync(chunks).filter((each) => each.endsWith('.cjs'))) {
    const code = readFileSync(join(chunks, name), 'utf8');
    writeFileSync(join(chunks, name), code.replace(`${version}+protocol`, `${other}+protocol`));
  }
  return join(folder, 'bin/fdsat.js');
}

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

  const start = (...args: string[]) => launch(join(ROOT, 'bin/fdsat.js'), args);

  function launch(launcher: string, args: string[]) {
    const child = spawn(process.execPath, [launcher, ...args], { cwd: folder });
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

  /** Waits until some coordinator or worker has opened the queue. */
  async function queueName() {
    const meta = await eventually(async () => (await redis.keys('fdsat:cubes-*:meta'))[0]);
    return meta.split(':')[1];
  }

  return {
    queueName,
    server,
    url,
    redis,
    start,
    file,
    solve: (name: string, ...flags: string[]) => start('solve', name, '--redis', url, ...flags),
    worker: () => start('worker', '--redis', url),
    /** Gives a `start` for fdsat of another version. */
    install(other: string) {
      const launcher = copyAsVersion(other, join(folder, other));
      return (...args: string[]) => launch(launcher, args);
    },
    runKeys: async () => (await redis.keys('*')).filter((key) => !QUEUE_KEYS.test(key)),
    /** Waits until some cubes are done. */
    underWay: () => eventually(async () => (await reportCount()) >= 3),
  };
}
