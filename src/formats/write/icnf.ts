import type { Lit } from '../../base/literal.js';
import { LINE_FEED } from '../bytes/ascii.js';
import { ByteWriter, type ByteSink } from '../bytes/byte-writer.js';
import { writeClause } from './dimacs.js';

/** iCNF is CNF under another first line, followed by an `a` line for each cube. */
export function writeIcnf(
  writeCnf: (sink: ByteSink) => void,
  cubes: readonly (readonly Lit[])[],
  sink: ByteSink,
): void {
  const writer = new ByteWriter(sink);
  writer.ascii('p inccnf\n');
  writer.flush();
  writeCnf(afterFirstLine(sink));
  for (const cube of cubes) {
    writer.ascii('a ');
    writeClause(writer, Int32Array.from(cube), 0, cube.length);
  }
  writer.flush();
}

function afterFirstLine(sink: ByteSink): ByteSink {
  let hasBegun = false;
  return (bytes) => {
    const start = hasBegun ? 0 : bytes.indexOf(LINE_FEED) + 1;
    hasBegun ||= start > 0;
    if (hasBegun) {
      sink(bytes.subarray(start));
    }
  };
}
