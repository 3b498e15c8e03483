import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { InternalError } from '../../base/errors.js';
import type { Chunks } from '../byte-source.js';
import { explained } from './faults.js';

/**
 * Unpacks every stream of an xz file. The decoder grows WebAssembly memory, after which V8 checks
 * each typed-array access on that thread, at a cost of about a tenth of the search's speed. So it
 * runs in a worker, unless the worker's script is missing, as in an application's own bundle.
 */
export async function* unxz(compressed: Chunks): Chunks {
  const script = findWorkerScript();
  try {
    if (script) {
      yield* decodeInWorker(compressed, script);
    } else {
      yield* (await import('./decode.js')).decodeXz(compressed);
    }
  } catch (error) {
    throw explained(error);
  }
}

function findWorkerScript(): string | undefined {
  // Some bundlers leave `import.meta` empty.
  if (!import.meta.url?.startsWith('file:')) {
    return undefined;
  }
  const self = fileURLToPath(import.meta.url);
  const script = join(dirname(self), `xz-worker${extname(self)}`);
  return /js$/.test(script) && existsSync(script) ? script : undefined;
}

async function* decodeInWorker(compressed: Chunks, script: string): Chunks {
  const worker = new Worker(script, { stdin: true, stdout: true, execArgv: [] });
  let failure: unknown;
  function fail(error: unknown): void {
    failure ??= error;
    void worker.terminate();
  }
  worker.on('error', fail);
  const exited = new Promise<number>((resolve) => worker.on('exit', resolve));
  feed(compressed, worker.stdin as Writable).catch(fail);
  try {
    yield* worker.stdout;
    const exitCode = await exited;
    if (failure !== undefined || exitCode !== 0) {
      throw failure ?? new InternalError(`the xz worker ended with code ${exitCode}`);
    }
  } finally {
    void worker.terminate();
  }
}

async function feed(chunks: Chunks, input: Writable): Promise<void> {
  for await (const chunk of chunks) {
    await new Promise((resolve) => input.write(chunk, resolve));
  }
  input.end();
}
