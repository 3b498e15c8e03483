import { InputError } from '../../base/errors.js';
import type { ByteSink } from './byte-writer.js';
import { compressionOf, joined, SIGNATURE_LENGTH, startsWith } from './signatures.js';

const UTF8_MARK = [0xef, 0xbb, 0xbf];
const UTF16_LITTLE_ENDIAN_MARK = [0xff, 0xfe];
const UTF16_BIG_ENDIAN_MARK = [0xfe, 0xff];
const UTF32_MARKS = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
];

/**
 * Passes text on without its byte-order mark, and UTF-16 as UTF-8. All other bytes go through as
 * they are, so legacy code pages do no harm in comments, and binary AIGER stays whole.
 */
export class Transcoder {
  /** The first bytes, until there are enough to tell the encoding. */
  private head: Uint8Array | undefined = new Uint8Array(0);
  private utf16: InstanceType<typeof TextDecoder> | undefined = undefined;

  constructor(private readonly sink: ByteSink) {}

  write(bytes: Uint8Array): void {
    if (this.head === undefined) {
      this.pass(bytes);
      return;
    }
    const missing = SIGNATURE_LENGTH - this.head.length;
    this.head = joined(this.head, bytes.subarray(0, missing));
    if (this.head.length === SIGNATURE_LENGTH) {
      this.begin(this.head);
      this.pass(bytes.subarray(missing));
    }
  }

  end(): void {
    if (this.head !== undefined) {
      this.begin(this.head);
    }
    if (this.utf16) {
      this.sink(new TextEncoder().encode(this.utf16.decode()));
    }
  }

  private begin(head: Uint8Array): void {
    this.head = undefined;
    refuseUnreadable(head);
    const encoding = utf16EncodingOf(head);
    if (encoding) {
      this.utf16 = new TextDecoder(encoding);
    }
    this.pass(startsWith(head, UTF8_MARK) ? head.subarray(UTF8_MARK.length) : head);
  }

  private pass(bytes: Uint8Array): void {
    if (this.utf16) {
      this.sink(new TextEncoder().encode(this.utf16.decode(bytes, { stream: true })));
    } else {
      this.sink(bytes);
    }
  }
}

/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII. */
function utf16EncodingOf(head: Uint8Array): string | undefined {
  if (startsWith(head, UTF16_LITTLE_ENDIAN_MARK) || (head[0] > 0 && head[1] === 0)) {
    return 'utf-16le';
  }
  if (startsWith(head, UTF16_BIG_ENDIAN_MARK) || (head[0] === 0 && head[1] > 0)) {
    return 'utf-16be';
  }
  return undefined;
}

function refuseUnreadable(head: Uint8Array): void {
  const compression = compressionOf(head);
  if (compression) {
    throw new InputError({
      message: `the input is compressed with ${compression}`,
      hint: compression === 'zip' ? 'unpack it, or save a spreadsheet as CSV' : 'unpack it first',
    });
  }
  if (UTF32_MARKS.some((mark) => startsWith(head, mark))) {
    throw new InputError({ message: 'the input is UTF-32 text', hint: 'save it as UTF-8' });
  }
}
