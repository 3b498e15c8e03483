import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  statSync,
  unlinkSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InternalError } from '../base/errors.js';
import type { ByteSink } from '../formats/bytes/byte-writer.js';
import { errorCode, fileError } from './file-errors.js';

const PERMISSION_BITS = 0o777;

/**
 * A file that is complete or absent: it is written beside its place, and moved there by `commit`.
 * Pipes and devices are written directly. After a failure it has discarded itself.
 */
export class OutputFile {
  private descriptor: number | undefined = undefined;
  private move: { readonly from: string; readonly to: string } | undefined = undefined;
  private awaitsFirstWrite = false;

  /** Fails now if writing would. Until that begins there is no file for a killed process to leave. */
  constructor(private readonly path: string) {
    this.attempt(() => this.open());
    if (this.move) {
      this.discard();
      this.awaitsFirstWrite = true;
    }
  }

  readonly write: ByteSink = (bytes) => {
    this.attempt(() => {
      const descriptor = this.openDescriptor();
      for (let written = 0; written < bytes.length;) {
        written += writeSync(descriptor, bytes, written);
      }
    });
  };

  commit(): void {
    this.attempt(() => {
      const descriptor = this.openDescriptor();
      this.descriptor = undefined;
      closeSync(descriptor);
      if (this.move) {
        renameSync(this.move.from, this.move.to);
        this.move = undefined;
      }
    });
  }

  /** Leaves whatever was at the path before. Does nothing after `commit`. */
  discard(): void {
    const { descriptor, move } = this;
    this.descriptor = undefined;
    this.move = undefined;
    this.awaitsFirstWrite = false;
    if (descriptor !== undefined) {
      closeSync(descriptor);
    }
    try {
      if (move) {
        unlinkSync(move.from);
      }
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') {
        throw fileError(error, 'write', this.path);
      }
    }
  }

  private open(): void {
    const { path } = this;
    const existing = statSync(path, { throwIfNoEntry: false });
    const namesFolder = /[/\\]$/.test(path) || path === '';
    if (namesFolder || (existing && (!existing.isFile() || namesDescriptor(path)))) {
      this.descriptor = openSync(path, 'a');
      return;
    }
    if (existing) {
      accessSync(path, constants.W_OK);
    }
    const to = followLinks(path);
    const from = join(dirname(to), `.fdsat-${Math.random().toString(36).slice(2)}.tmp`);
    this.descriptor = openSync(from, 'wx');
    this.move = { from, to };
    if (existing) {
      fchmodSync(this.descriptor, existing.mode & PERMISSION_BITS);
    }
  }

  private openDescriptor(): number {
    if (this.awaitsFirstWrite) {
      this.awaitsFirstWrite = false;
      this.open();
    }
    if (this.descriptor === undefined) {
      throw new InternalError(`${this.path} is used after it was closed`);
    }
    return this.descriptor;
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.discard();
      throw fileError(error, 'write', this.path);
    }
  }
}

/** Such a path may lead to a file that a shell has opened, which must not be replaced. */
function namesDescriptor(path: string): boolean {
  return /^\/(dev\/(stdout|stderr|fd\/)|proc\/self\/fd\/)/.test(path);
}

/** Where the path leads, even if no file is there yet. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(place))) : place;
}
