import { OutputFile } from '../../node/output-file.js';
import { refuse } from '../terminal/diagnostics.js';
import { refuseToOverwrite } from './paths.js';

/** Opens a file that a flag asks for beside the answer. Early, so that a bad path shows at once. */
export function openSideFile(path: string, flag: string, inputPath: string): OutputFile {
  if (path === '-' || path === '') {
    refuse(`${flag} needs the name of a file`, 'standard output is for the answer');
  }
  refuseToOverwrite(inputPath, path, flag);
  return new OutputFile(path);
}
