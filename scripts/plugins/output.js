// The last touches to the bundled files.
import { minifySync } from 'rolldown/utils';

/** A plugin that replaces the finished text of each chunk. */
export function rewriteChunks(name, rewrite) {
  return {
    name,
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle).filter(({ type }) => type === 'chunk')) {
        chunk.code = rewrite(chunk.code, chunk.fileName);
      }
    },
  };
}

/** The bundler declares top-level classes with `var`, which V8 does not treat as constant. */
export function constantClasses() {
  return rewriteChunks('constant-classes', (code) =>
    code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
  );
}

/** Classes, methods and top-level functions keep their names, for stack traces and profiles. */
export function shortLocalNames({ keepsLines }) {
  return rewriteChunks('short-local-names', (original, fileName) => {
    const { code, errors } = minifySync(fileName, original, {
      compress: false,
      mangle: { toplevel: false, keepNames: { class: true, function: false } },
      codegen: { removeWhitespace: !keepsLines },
    });
    if (errors.length > 0) {
      throw new Error(`${fileName}: ${errors[0].message}`);
    }
    return code;
  });
}

/** One character beyond ASCII makes Node decode a whole file slowly, into two bytes a character. */
export function asciiOnly() {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return rewriteChunks('ascii-only', (code) => code.replace(/[\x80-\uffff]/g, escape));
}

/** Writes an ES module beside each of these CommonJS entries, with the same exports. */
export function esmDoors(names) {
  return {
    name: 'esm-doors',
    generateBundle(_options, bundle) {
      for (const name of names) {
        const { exports } = bundle[`${name}.cjs`];
        const source = `export { ${exports.join(', ')} } from './${name}.cjs';\n`;
        this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source });
      }
    },
  };
}
