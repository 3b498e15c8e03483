import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXIT_STOPPED } from '../../src/cli/terminal/exit-codes.js';
import { writeConversion } from '../../src/cli/files/write-conversion.js';
import { scratchFolder } from '../support/command.js';

test.each(['SIGINT', 'SIGTERM'])(
  '%s during a write leaves the folder as it was',
  async (signal) => {
    const folder = scratchFolder();
    const path = join(folder, 'out.cnf');
    writeFileSync(path, 'earlier');
    const conversion = {
      warnings: [],
      write(sink) {
        sink(Buffer.from('p cnf 1 1\n'));
        process.kill(process.pid, signal);
        sink(Buffer.from('1 0\n'));
      },
    };
    expect(await writeConversion(conversion, path)).toBe(EXIT_STOPPED);
    expect(readdirSync(folder)).toEqual(['out.cnf']);
    expect(readFileSync(path, 'utf8')).toBe('earlier');
  },
);
