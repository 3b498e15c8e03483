import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Commander loads `child_process`, and the network modules with it, for external subcommands.
 * fdsat has none, so the load moves to the place of use.
 */
export function lazyChildProcess() {
  const eagerLoad = "const childProcess = require('node:child_process');";
  return {
    name: 'lazy-child-process',
    transform: {
      filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
      handler(code) {
        if (!code.includes(eagerLoad)) {
          this.error('commander no longer loads child_process in the expected way');
        }
        return code
          .replace(eagerLoad, '')
          .replaceAll('childProcess.', "require('node:child_process').");
      },
    },
  };
}

/** The bundler declares top-level classes with `var`, which V8 does not treat as constant. */
export function constantClasses() {
  return {
    name: 'constant-classes',
    renderChunk: (code) => code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
  };
}

/** Writes the license of each bundled package beside the bundle. */
export function licenseNotices() {
  return {
    name: 'license-notices',
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle)
        .flatMap((chunk) => chunk.moduleIds ?? [])
        .map((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0])
        .filter((folder) => folder !== undefined);
      const source = [...new Set(folders)].sort().map(noticeOf).join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
    },
  };
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(read);
  const credit = author ? `, by ${author.name ?? author}` : '';
  return [`${name} ${version} (${license})${credit}\n`, ...texts].join('\n');
}
