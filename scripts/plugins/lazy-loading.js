// Puts off the loading of code that a small problem does not need.
import { build } from 'rolldown';
import { rewriteChunks } from './output.js';

/** Moves the `require` of these chunks to where they are used. They must have no side effects. */
export function requireOnFirstUse(names) {
  const requirement = new RegExp(
    `^const ([\\w$]+) = (require\\("[./\\w]*/(?:${names.join('|')})\\.cjs"\\));$`,
    'gm',
  );
  return rewriteChunks('require-on-first-use', (original) => {
    let code = original;
    for (const [statement, binding, call] of original.matchAll(requirement)) {
      const loader = `let ${binding}_; const ${binding} = () => ${binding}_ ??= ${call};`;
      code = code
        .replaceAll(`${binding}.`, () => `(${binding}()).`)
        .replace(statement, () => loader);
    }
    return code;
  });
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
