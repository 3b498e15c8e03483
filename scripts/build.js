// Bundles the library and the command as CommonJS for Node, and the library as ESM for browsers.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';
import { build } from 'rolldown';
import { ENTRIES } from './entries.js';
import { compileKernel, kernelFromFile, kernelOnRequest } from './kernel-plugin.js';
import { requireOnFirstUse, runOnFirstCall } from './plugins/lazy-loading.js';
import { licenseNotices } from './plugins/licenses.js';
import { asciiOnly, constantClasses, esmDoors, shortLocalNames } from './plugins/output.js';
import { globalWebStreams, lazyChildProcess } from './plugins/patches.js';

const { version, dependencies, peerDependencies } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

/** Both builds take the compiled code from this one file in `dist`, since it is large. */
const KERNEL_FILE = 'kernel.json';

const EXIT_SATISFIABLE = 10;

const LANGUAGE_DOOR = /src[\\/]queries[\\/]language\.ts$/;
const BEHIND_LANGUAGE_DOOR = /[\\/](src[\\/]language|node_modules)[\\/]/;

const SOURCES = readdirSync('src', { recursive: true }).map((path) => path.replaceAll(sep, '/'));

/** A chunk of the modules whose paths go on from `src/` in one of these ways. */
function chunk(name, ...starts) {
  // Otherwise, moving a file would slow the start down without a word.
  const stale = starts.find((start) => !SOURCES.some((path) => path.startsWith(start)));
  if (stale !== undefined) {
    throw new Error(`the chunk ${name} names src/${stale}, where there is nothing`);
  }
  const pattern = `/src/(${starts.join('|')})`.replaceAll('.', '\\.').replaceAll('/', '[\\\\/]');
  return { name, test: new RegExp(pattern) };
}

/** What Node loads only when it is first used. A small problem needs none of it. */
const LAZY_CHUNKS = [
  chunk('kernel', 'engine/kernel/compiled'),
  chunk('structure', 'structure/'),
  chunk('language', 'queries/language'),
].map((group) => ({ ...group, includeDependenciesRecursively: false }));

const inputsOf = (names) =>
  Object.fromEntries(names.map((name) => [name, `src/${ENTRIES[name]}.ts`]));

/** Node's `import` leads here too, so that a program has one copy of each class. */
const FOR_NODE = {
  format: 'cjs',
  extension: 'cjs',
  input: {
    ...inputsOf(Object.keys(ENTRIES)),
    cli: 'src/cli/main.ts',
    'code-cache': 'src/cli/code-cache.ts',
    'chunks/solver-thread': 'src/parallel/solver-thread.ts',
    'chunks/xz-worker': 'src/node/xz-worker.ts',
  },
  // Each further file on the way to a small problem's answer costs a millisecond. And hot code
  // shares one scope with its helpers, since a call across chunks is a property lookup.
  groups: [
    ...LAZY_CHUNKS,
    chunk(
      'core',
      'engine/',
      'formats/read.ts',
      'queries/solve/reasoner',
      'queries/source',
      'queries/optimize/goal',
      'api/results',
      'api/stats',
      // The command's flags need these, and so does the library.
      'formats/input.ts',
      'encode/choices',
      'trace/choices',
    ),
    chunk('reading', 'node/read-file', 'parallel/plan'),
    chunk('solve', 'cli/commands/solve'),
  ],
  plugins: [
    kernelFromFile(`../../${KERNEL_FILE}`),
    lazyChildProcess(),
    globalWebStreams(),
    requireOnFirstUse(LAZY_CHUNKS.map(({ name }) => name)),
    esmDoors(Object.keys(ENTRIES)),
    // This build has every package that the other one has.
    licenseNotices(),
  ],
};

const FOR_BROWSERS = {
  format: 'esm',
  extension: 'js',
  input: inputsOf(['index', 'trace', 'webassembly']),
  // A program that reads no text needs only this chunk.
  groups: [chunk('model', 'api/model.ts', 'api/solver.ts', 'api/formulas/')],
  plugins: [kernelOnRequest(`../${KERNEL_FILE}`)],
};

function bundle({ format, extension, input, groups, plugins }) {
  return build({
    input,
    platform: 'node',
    checks: { bundlerTimings: false },
    preserveEntrySignatures: format === 'cjs' ? 'allow-extension' : 'strict',
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    transform: { target: 'node20', define: { PACKAGE_VERSION: JSON.stringify(version) } },
    optimization: { inlineConst: { mode: 'all', pass: 3 } },
    plugins: [
      ...plugins,
      runOnFirstCall(LANGUAGE_DOOR, BEHIND_LANGUAGE_DOOR),
      constantClasses(),
      // Node prints the line that threw. A browser's bundler lays the code out anew anyway.
      shortLocalNames({ keepsLines: format === 'cjs' }),
      asciiOnly(),
    ],
    onwarn(warning) {
      throw new Error(warning.message);
    },
    output: {
      format,
      dir: `dist/${format}`,
      cleanDir: true,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `chunks/[name].${extension}`,
      codeSplitting: { groups },
      comments: { legal: true, annotation: true, jsdoc: false },
      dynamicImportInCjs: false,
      minifyInternalExports: false,
      // The polyfill would import from Node.
      polyfillRequire: false,
      strict: true,
      topLevelVar: false,
    },
  });
}

/** Solves a small file, and keeps the bytecode that this took. */
function cacheBytecode() {
  const flags = ['--require', './scripts/save-code-cache.cjs'];
  const { status } = spawnSync(process.execPath, [...flags, 'bin/fdsat.js', 'examples/party.cnf'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== EXIT_SATISFIABLE) {
    throw new Error(`the built command exits with ${status} on a satisfiable file`);
  }
}

await bundle(FOR_BROWSERS);
await bundle(FOR_NODE);
writeFileSync(`dist/${KERNEL_FILE}`, JSON.stringify((await compileKernel()).code));
cacheBytecode();
