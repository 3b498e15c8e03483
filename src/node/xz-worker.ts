// A worker's script: unpacks xz from its standard input to its standard output.
import { pipeline } from 'node:stream';
import { decodeXz } from './xz/decode.js';

pipeline(decodeXz(process.stdin[Symbol.asyncIterator]()), process.stdout, (error) => {
  if (error) {
    throw error;
  }
});
