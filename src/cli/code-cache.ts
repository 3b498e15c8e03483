// Node 20 compiles every file anew on each start, which takes longer than a small solve.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Module } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/** Only the V8 that made a cache can use it. Under any other, files load as usual. */
const SUFFIX = `.${process.versions.v8}-${process.platform}-${process.arch}.cache`;

/** The files that have been loaded, while the build makes the cache. */
let recorded: Map<string, Script> | undefined;

/** Has `require` load the command's files with their cached bytecode, where there is any. */
export function useCodeCache(): void {
  const loadAsUsual = require.extensions['.js'];
  require.extensions['.cjs'] = (module, filename) => {
    const isOurs = filename.startsWith(dirname(__filename));
    const isCached = isOurs && existsSync(filename + SUFFIX);
    if (!isCached && !(isOurs && recorded)) {
      return loadAsUsual(module, filename);
    }
    const cachedData = isCached ? readFileSync(filename + SUFFIX) : undefined;
    const source = Module.wrap(readFileSync(filename, 'utf8'));
    const script = new Script(source, { filename, cachedData });
    recorded?.set(filename, script);
    const ownRequire = (path: string): unknown => module.require(path);
    script.runInThisContext()(module.exports, ownRequire, module, filename, dirname(filename));
  };
}

/** For the build: stores, as the process ends, the bytecode of all that has run. */
export function recordCodeCache(): void {
  const scripts = new Map<string, Script>();
  recorded = scripts;
  process.on('exit', () => {
    for (const [filename, script] of scripts) {
      writeFileSync(filename + SUFFIX, script.createCachedData());
    }
  });
}
