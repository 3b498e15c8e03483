import { InputError } from '../base/errors.js';

const CAUSES = new Map([
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of its path is not a folder'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['ELOOP', 'its links form a loop'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file is too large for the system'],
  ['EROFS', 'the file system is read-only'],
  ['EMFILE', 'too many files are open'],
  ['EPIPE', 'the reader has closed the pipe'],
  ['EIO', 'the device reported a fault'],
]);

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** Puts a failed system call in plain words. Other errors stay as they are. */
export function fileError(error: unknown, action: 'read' | 'write', name: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) {
    return error;
  }
  const code = errorCode(error) ?? '';
  const missing = action === 'read' ? 'there is no such file' : 'its folder does not exist';
  const cause = code === 'ENOENT' ? missing : (CAUSES.get(code) ?? error.message);
  return new InputError({ message: `cannot ${action} ${name}: ${cause}` });
}
