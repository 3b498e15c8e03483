import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { InternalError } from '../../base/errors.js';
import type { Chunks } from '../byte-source.js';
import { peek } from '../peek.js';
import { explained } from './faults.js';

/** A smaller file's problem is all but sure to be searched in WebAssembly. */
const LEAST_BYTES_FOR_A_WORKER = 1_500_000;

/**
 * Unpacks every stream of an xz file. The decoder grows WebAssembly memory, after which V8 checks
 * each typed-array access in that thread's JavaScript, at a cost of about a tenth of its speed. So a
 * large file gets a worker, unless the worker's script is missing, as in an application's own bundle.
 */
export async function* unxz(source: Chunks): Chunks {
  const { head, chunks: compressed } = await peek(source, LEAST_BYTES_FOR_A_WORKER);
  const script = head.length < LEAST_BYTES_FOR_A_WORKER ? undefined : findWorkerScript();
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
  const { Worker } = await import('node:worker_threads');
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
