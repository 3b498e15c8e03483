/**
 * The entry `fdsat/webassembly`, which exports nothing. Importing it adds the engine's compiled code
 * to a browser bundle. Node always has that code, so only the build for browsers fills this file.
 */
export {};
