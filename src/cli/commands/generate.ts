import { Random } from '../../base/random.js';
import { resolveOptions } from '../../engine/options.js';
import { describeFamilies, generateProblem } from '../../families/generate.js';
import { Specification } from '../../problem/specification.js';
import { convert } from '../../queries/convert.js';
import { refuseToOverwrite } from '../files/paths.js';
import { writeConversion } from '../files/write-conversion.js';
import type { GenerateFlags } from '../flags/generate.js';
import { loadGraph } from '../input/load-graph.js';
import { EXIT_ANSWERED } from '../terminal/exit-codes.js';
import { print } from '../terminal/streams.js';

/** Runs `fdsat generate` without arguments, and gives its exit code. */
export function listFamilies(): number {
  print([
    'Usage: fdsat generate FAMILY ARG... [--to FORMAT] [--seed N] [-o FILE]\n\nFamilies:\n',
    ...describeFamilies(),
    '\nWith --planted, a problem is satisfiable.\n',
  ]);
  return EXIT_ANSWERED;
}

/** Runs `fdsat generate`, and gives its exit code. */
export async function generate(
  name: string,
  words: string[],
  flags: GenerateFlags,
): Promise<number> {
  const { output = '-', planted } = flags;
  const random = new Random(resolveOptions({ seed: flags.seed }).seed);
  const { problem, format } = await generateProblem(name, words, { random, planted }, (path) => {
    refuseToOverwrite(path, output, '--output');
    return loadGraph(path);
  });
  const source = { specification: new Specification(problem) };
  return writeConversion(convert(source, { ...flags, to: flags.to ?? format }), output);
}
