import type { Budget } from '../base/budget.js';
import type { AnyInput, ReadOptions } from '../formats/input.js';
import { InputReader } from '../formats/read.js';
import { streamFile } from './stream-file.js';

/** Reads an input of any format. Gives nothing if the budget stops first. */
export function readFile(path: string, options?: ReadOptions): Promise<AnyInput>;
export function readFile(
  path: string,
  options?: ReadOptions,
  budget?: Budget,
): Promise<AnyInput | undefined>;
export async function readFile(
  path: string,
  options: ReadOptions = {},
  budget?: Budget,
): Promise<AnyInput | undefined> {
  const reader = new InputReader({ ...options, fileName: path });
  return streamFile(path, reader, budget);
}
