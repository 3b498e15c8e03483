// Changes to the packages that are bundled.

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

/** The xz decoder requires web streams, which Node has as globals. */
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
