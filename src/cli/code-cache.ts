// Node 20 compiles every file anew on each start, which takes longer than a small solve.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Module } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/** Only the V8 that made a cache can use it. Under any other, files load as usual. */
const SUFFIX = `.${process.versions.v8}-${process.platform}-${process.arch}.cache`;

const scripts = new Map<string, Script>();

/** Has `require` load the command's files with their cached bytecode, where there is any. */
export function useCodeCache(): void {
  const loadAsUsual = require.extensions['.js'];
  require.extensions['.cjs'] = (module, filename) => {
    if (!filename.startsWith(dirname(__filename))) {
      return loadAsUsual(module, filename);
    }
    const cachedData = existsSync(filename + SUFFIX) ? readFileSync(filename + SUFFIX) : undefined;
    const source = Module.wrap(readFileSync(filename, 'utf8'));
    const script = new Script(source, { filename, cachedData });
    scripts.set(filename, script);
    const ownRequire = (path: string): unknown => module.require(path);
    script.runInThisContext()(module.exports, ownRequire, module, filename, dirname(filename));
  };
}

/** For the build: stores the bytecode of all that has run so far. */
export function saveCodeCache(): void {
  for (const [filename, script] of scripts) {
    writeFileSync(filename + SUFFIX, script.createCachedData());
  }
}
