import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import type { EngineOptions } from '../../engine/options.js';
import type { ProblemSnapshot } from '../../problem/snapshot.js';
import type { Cube } from '../../queries/cubes/splitter.js';

/** All that a worker needs to know about a run. */
export interface Task {
  /** Part of the hash, so that no run is resumed by another version of fdsat. */
  readonly version: string;
  readonly problem: ProblemSnapshot;
  readonly lemmas: ProblemSnapshot;
  readonly options: EngineOptions;
  /** What is assumed. Every cube of the run begins with it. */
  readonly root: Cube;
}

export interface PackedTask {
  /** A hash of the task. So whatever is known under this name is true of this task, for good. */
  readonly run: string;
  readonly bytes: Buffer;
}

const ARRAY_TYPES = { Int32Array, Uint8Array, Float64Array };
const DIGEST_LENGTH = 32;

interface PackedArray {
  readonly type: keyof typeof ARRAY_TYPES;
  readonly base64: string;
}

/** As JSON, because V8's own format depends on Node's version, and equal values may differ in it. */
export function packTask(task: Task): PackedTask {
  const text = Buffer.from(JSON.stringify(task, packArray));
  return { run: digest(text), bytes: deflateSync(text, { level: 1 }) };
}

export function unpackTask({ run, bytes }: PackedTask): Task {
  const text = inflateSync(bytes);
  if (digest(text) !== run) {
    throw new Error('the problem in Redis is not the one that the run stored');
  }
  return JSON.parse(text.toString(), unpackArray);
}

export function digest(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, DIGEST_LENGTH);
}

function packArray(_key: string, value: unknown): unknown {
  if (!ArrayBuffer.isView(value)) {
    return value;
  }
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return { type: value.constructor.name, base64: bytes.toString('base64') };
}

function unpackArray(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('base64' in value)) {
    return value;
  }
  const { type, base64 } = value as PackedArray;
  return new ARRAY_TYPES[type](new Uint8Array(Buffer.from(base64, 'base64')).buffer);
}
