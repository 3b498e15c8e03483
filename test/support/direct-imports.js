const SOURCE = /[\\/]src[\\/].*\.ts$/;
const NAMED_IMPORT = /^import \{([^}]*)\} from (["']\.[^"']*["']);/gm;

/**
 * The test runner turns each use of an imported name into a call of a getter, which makes hot loops
 * several times slower. This reads each name once instead, so imports must not go in a circle.
 */
export function directImports() {
  return {
    name: 'direct-imports',
    enforce: 'post',
    transform(code, id) {
      if (!SOURCE.test(id)) {
        return undefined;
      }
      const direct = code.replace(NAMED_IMPORT, (_, names, path, offset) => {
        const module = `module$${offset}`;
        const bindings = names.replaceAll(' as ', ': ');
        return `import * as ${module} from ${path}; const {${bindings}} = ${module};`;
      });
      // No line moves, so the earlier source map still holds.
      return { code: direct, map: null };
    },
  };
}
