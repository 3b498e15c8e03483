import { InputError } from '../base/errors.js';
import type { Compression } from '../formats/bytes/signatures.js';

const HINT = 'download or compress it again';

export function cutShort(compression: Compression): InputError {
  return new InputError({ message: `the ${compression} data is cut short`, hint: HINT });
}

export function damaged(compression: Compression): InputError {
  return new InputError({
    message: `the ${compression} data is damaged, or followed by something else`,
    hint: HINT,
  });
}
