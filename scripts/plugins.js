import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

/**
 * Commander loads `child_process`, and the network modules with it, for external subcommands.
 * fdsat has none, so the load moves to the place of use.
 */
export function lazyChildProcess() {
  return patch(/commander[\\/]lib[\\/]command\.js$/, [
    ["const childProcess = require('node:child_process');", ''],
    ['childProcess.', "require('node:child_process')."],
  ]);
}

/** The xz decoder requires web streams. ESM has no `require`, and Node has them as globals. */
export function globalWebStreams() {
  return patch(/xz-decompress\.js$/, [['require("stream/web")', 'globalThis']]);
}

/** Replaces text in a package's file, and fails the build if an update has removed that text. */
function patch(file, replacements) {
  return {
    name: 'patch',
    transform: {
      filter: { id: file },
      handler(original, id) {
        let code = original;
        for (const [before, after] of replacements) {
          if (!code.includes(before)) {
            this.error(`${id} no longer contains ${before}`);
          }
          code = code.replaceAll(before, after);
        }
        return code;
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

/** Moves the `require` of these chunks to where they are used. They must have no side effects. */
export function requireOnFirstUse(names) {
  const requirement = new RegExp(
    `^const ([\\w$]+) = (require\\("[./\\w]*/(?:${names.join('|')})\\.cjs"\\));$`,
    'gm',
  );
  return {
    name: 'require-on-first-use',
    generateBundle(_options, bundle) {
      for (const chunk of chunksOf(bundle)) {
        for (const [statement, binding, call] of chunk.code.matchAll(requirement)) {
          const loader = `let ${binding}_; const ${binding} = () => ${binding}_ ??= ${call};`;
          chunk.code = chunk.code
            .replaceAll(`${binding}.`, () => `(${binding}()).`)
            .replace(statement, () => loader);
        }
      }
    },
  };
}

function chunksOf(bundle) {
  return Object.values(bundle).filter(({ type }) => type === 'chunk');
}

/** One character beyond ASCII makes Node decode a whole file slowly, into two bytes a character. */
export function asciiOnly() {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'ascii-only',
    generateBundle(_options, bundle) {
      for (const chunk of chunksOf(bundle)) {
        chunk.code = chunk.code.replace(/[\x80-\uffff]/g, escape);
      }
    },
  };
}

/** Writes the license of each bundled package beside the bundle. */
export function licenseNotices() {
  return {
    name: 'license-notices',
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle)
        .flatMap((chunk) => chunk.moduleIds ?? [])
        .flatMap((id) => this.getModuleInfo(id)?.meta.moduleIds ?? [id])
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

/**
 * Bundles a module that exports only functions, with the folders behind it, into a body that runs
 * at the first call. Importing it then costs next to nothing, and bundlers can drop it unused.
 */
export function runOnFirstCall(file, foldersBehind) {
  return {
    name: 'run-on-first-call',
    load: {
      filter: { id: file },
      async handler(id) {
        const { output } = await build({
          input: id,
          write: false,
          checks: { bundlerTimings: false },
          plugins: [sharedOutside(foldersBehind)],
          transform: { target: 'node20' },
          output: { format: 'esm', comments: { legal: true, jsdoc: false }, topLevelVar: false },
        });
        const [{ code, exports, moduleIds }] = output;
        const statements = this.parse(code).body;
        const textOf = (type) =>
          statements.filter(type).map(({ start, end }) => code.slice(start, end));
        const imports = textOf(({ type }) => type === 'ImportDeclaration');
        const body = textOf(({ type }) => !/^(Import|Export)/.test(type));
        const doors = exports.map(
          (name) =>
            `export function ${name}(...given) { return (opened ??= open()).${name}(...given); }`,
        );
        const lines = [...imports, 'let opened;', 'function open() {', ...body];
        lines.push(`return { ${exports.join(', ')} };`, '}', ...doors);
        return { code: lines.join('\n'), moduleType: 'js', meta: { moduleIds } };
      },
    },
  };
}

function sharedOutside(folders) {
  return {
    name: 'shared-outside',
    async resolveId(source, importer) {
      const resolved = importer && (await this.resolve(source, importer));
      const isShared = resolved && !folders.test(resolved.id);
      return isShared ? { id: resolved.id, external: 'absolute' } : resolved;
    },
  };
}
