/** The library's entry points: the name of each one's files in `dist`, and its source in `src`. */
export const ENTRIES = {
  index: 'index',
  node: 'node/index',
  trace: 'api/trace/index',
  parallel: 'parallel/index',
  webassembly: 'webassembly',
};
