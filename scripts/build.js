// Bundles the library as ESM and CommonJS, and the command as CommonJS.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { build } from 'rolldown';
import { compiledKernel } from './kernel-plugin.js';
import {
  asciiOnly,
  constantClasses,
  globalWebStreams,
  lazyChildProcess,
  licenseNotices,
  requireOnFirstUse,
  runOnFirstCall,
} from './plugins.js';

const { version, dependencies, peerDependencies } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

const LIBRARY_ENTRIES = {
  index: 'src/index.ts',
  node: 'src/node/index.ts',
  trace: 'src/api/trace/index.ts',
  parallel: 'src/parallel/index.ts',
  'chunks/solver-thread': 'src/parallel/solver-thread.ts',
  'chunks/xz-worker': 'src/node/xz-worker.ts',
};

/** Hot code shares one scope with its helpers: a call across chunks is a property lookup. */
const CORE_CHUNK = {
  name: 'core',
  test: /[\\/]src[\\/](base|problem|engine|check|formats)[\\/](?!.*node_modules)/,
};

/** What CommonJS loads only when it is first used. A small problem needs none of it. */
const LAZY_CHUNKS = [
  { name: 'kernel', test: /kernel[\\/]compiled\.ts$/ },
  { name: 'structure', test: /[\\/]src[\\/]structure[\\/]/ },
  { name: 'language', test: /queries[\\/]language\.ts$/ },
].map((group) => ({ ...group, includeDependenciesRecursively: false }));

/** Each further file on the way to a small problem's answer costs a millisecond. */
const CHUNKS = {
  esm: [CORE_CHUNK],
  cjs: [
    ...LAZY_CHUNKS,
    {
      name: 'core',
      test: /src[\\/](engine[\\/]|formats[\\/]read\.ts|queries[\\/](reasoner|source))/,
    },
    { name: 'reading', test: /src[\\/]node[\\/]read-file/ },
    { name: 'solve', test: /src[\\/]cli[\\/]commands[\\/]solve/ },
  ],
};

const LANGUAGE_DOOR = /src[\\/]queries[\\/]language\.ts$/;
const BEHIND_LANGUAGE_DOOR = /[\\/](src[\\/]language|node_modules)[\\/]/;

function bundle(format, extension, input) {
  return build({
    input,
    platform: 'node',
    checks: { bundlerTimings: false },
    preserveEntrySignatures: format === 'cjs' ? 'allow-extension' : 'strict',
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    transform: { target: 'node20', define: { PACKAGE_VERSION: JSON.stringify(version) } },
    optimization: { inlineConst: { mode: 'all', pass: 3 } },
    plugins: [
      compiledKernel(),
      lazyChildProcess(),
      globalWebStreams(),
      constantClasses(),
      requireOnFirstUse(LAZY_CHUNKS.map(({ name }) => name)),
      asciiOnly(),
      licenseNotices(),
      runOnFirstCall(LANGUAGE_DOOR, BEHIND_LANGUAGE_DOOR),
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
      codeSplitting: { groups: CHUNKS[format] },
      comments: { legal: true, annotation: true, jsdoc: false },
      dynamicImportInCjs: false,
      minifyInternalExports: false,
      // The polyfill would import from Node in a chunk that browsers load too.
      polyfillRequire: false,
      strict: true,
      topLevelVar: false,
    },
  });
}

/** Solves a small file, and keeps the bytecode that this took. */
function cacheBytecode() {
  const flags = ['--require', './scripts/save-code-cache.cjs'];
  spawnSync(process.execPath, [...flags, 'bin/fdsat.js', 'examples/party.cnf'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

await bundle('esm', 'js', LIBRARY_ENTRIES);
await bundle('cjs', 'cjs', {
  ...LIBRARY_ENTRIES,
  cli: 'src/cli/main.ts',
  'code-cache': 'src/cli/code-cache.ts',
});
cacheBytecode();
