import { statSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import { Random } from '../../base/random.js';
import { resolveOptions } from '../../engine/options.js';
import { describeFamilies, generateProblem } from '../../families/generate.js';
import { readFile } from '../../node/read-file.js';
import type { Graph } from '../../problem/graph.js';
import { Specification } from '../../problem/specification.js';
import { convert } from '../../queries/convert.js';
import type { GenerateFlags } from '../generate-flags.js';
import { describeDiagnostic, FileError } from '../output/diagnostics.js';
import { print, printError } from '../output/streams.js';
import { writeConversion } from './convert.js';

export function listFamilies(): void {
  print([
    'Usage: fdsat generate FAMILY ARG... [--to FORMAT] [--seed N] [-o FILE]\n\nFamilies:\n',
    ...describeFamilies(),
    '\nWith --planted, a problem is satisfiable.\n',
  ]);
}

/** Runs `fdsat generate`. */
export async function generate(name: string, words: string[], flags: GenerateFlags): Promise<void> {
  const { output = '-', planted } = flags;
  const random = new Random(resolveOptions({ seed: flags.seed }).seed);
  const { problem, format } = await generateProblem(name, words, { random, planted }, (path) =>
    loadGraph(path, output),
  );
  const source = { specification: new Specification(problem) };
  writeConversion(convert(source, { ...flags, to: flags.to ?? format }), output);
}

async function loadGraph(path: string, output: string): Promise<Graph> {
  const fileName = path === '-' ? '<stdin>' : path;
  try {
    const input = await readFile(path, { format: 'graph' });
    if (input.format !== 'graph') {
      throw new InputError({ message: `expected a graph, but the input is ${input.format}` });
    }
    if (path !== '-' && output !== '-' && isSameFile(path, output)) {
      throw new InputError({
        message: '--output would overwrite this graph',
        hint: 'give the output another name',
      });
    }
    for (const warning of input.warnings) {
      printError(describeDiagnostic('warning', warning, fileName));
    }
    return input.graph;
  } catch (error) {
    throw error instanceof InputError ? new FileError(fileName, error) : error;
  }
}

function isSameFile(path: string, otherPath: string): boolean {
  const file = statSync(path, { bigint: true });
  const other = statSync(otherPath, { bigint: true, throwIfNoEntry: false });
  return file.isFile() && file.dev === other?.dev && file.ino === other.ino;
}
