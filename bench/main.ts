import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import type { Bench, Settings, Suite } from './harness/bench.js';
import { describeMachine } from './harness/report.js';
import { fdsatAt, findPeers, PEER_NAMES, withFlags } from './harness/solvers.js';
import { folderSuite } from './suites/folder.js';
import { SUITES } from './suites/index.js';

/** Runs the benchmark on the fdsat that is built in the folder `root`. */
export async function main(root: string): Promise<void> {
  const command = commandLine().parse();
  const settings = command.opts<Settings>();
  const scratch = makeScratchFolder();
  try {
    const names = command.args.length > 0 ? command.args : [...SUITES.keys()];
    const suites = names.map((name) => ({ name, suite: suiteNamed(name) }));
    const fdsat = fdsatAt(root);
    const variants = (settings.against ?? []).map((flags) => withFlags(fdsat, flags));
    const peers = [...findPeers(settings.peers), ...variants];
    const bench: Bench = { settings, root, scratch, fdsat, peers, faults: [] };
    console.log(describeMachine(bench));
    for (const { name, suite } of suites) {
      console.log(`\n### ${name}: ${suite.summary}\n`);
      await suite.run(bench);
    }
    for (const fault of bench.faults) {
      console.error(`fault: ${fault}`);
      process.exitCode = 1;
    }
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}

function commandLine(): Command {
  const suites = [...SUITES].map(([name, suite]) => `  ${name.padEnd(11)}${suite.summary}`);
  return new Command('npm run bench --')
    .description('Measures fdsat and prints Markdown. A wrong answer or a crash fails the run.')
    .argument('[suite-or-folder...]', 'suites, or folders of DIMACS files (default: every suite)')
    .option('--time-limit <seconds>', 'for each run in a race', parseSeconds, 20)
    .option('--seeds <count>', 'instances of each generated family', parseCount, 1)
    .option('--peers <names>', `"none", or some of ${PEER_NAMES} (default: all found)`, parseNames)
    .option(
      '--against <flags>',
      'also race fdsat with these flags, as a peer; may be repeated',
      collect,
    )
    .option('--cactus <file>', "write a race's cactus plot, as SVG", fromUsersFolder)
    .option('--quick', 'tiny instances, to check that everything runs', false)
    .addHelpText('after', `\nSuites:\n${suites.join('\n')}`);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!Number.isFinite(seconds) || seconds <= 0) {
    throw new InvalidArgumentError('Expected a positive number.');
  }
  return seconds;
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) {
    throw new InvalidArgumentError('Expected a positive integer.');
  }
  return Number(text);
}

function collect(item: string, earlier: string[] = []): string[] {
  return [...earlier, item];
}

/** npm runs scripts from the package's root, and keeps the user's folder in INIT_CWD. */
function fromUsersFolder(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

function parseNames(text: string): string[] {
  return text === 'none' ? [] : text.split(',');
}

function suiteNamed(name: string): Suite {
  const suite = SUITES.get(name);
  if (suite) {
    return suite;
  }
  const folder = fromUsersFolder(name);
  if (existsSync(folder) && statSync(folder).isDirectory()) {
    return folderSuite(folder);
  }
  throw new Error(`"${name}" is neither a folder nor a suite (${[...SUITES.keys()].join(', ')})`);
}

/** A folder that is removed however the run ends. */
function makeScratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fdsat-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return folder;
}
