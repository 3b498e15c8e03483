import { CARRIAGE_RETURN, CONTROL_Z, isLineBreak, LINE_FEED } from './ascii.js';

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode these bytes as control characters. */
const LEGACY_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const FIRST_LEGACY_PUNCTUATION = 0x80;
/** The first byte of U+FFFD. Where it is absent, that character came from the decoder. */
const REPLACEMENT_LEAD = 0xef;

/** Made on first use, since that is slow. */
let utf8: InstanceType<typeof TextDecoder> | undefined;

/** Decodes UTF-8, with line feeds for line breaks and no DOS end mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeUtf8(bytes) ?? decodeByLine(bytes);
  return (text.endsWith(CONTROL_Z) ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
}

/** The numbers of the lines that `decodeText` reads as Windows-1252, in order. */
export function legacyLines(bytes: Uint8Array): number[] {
  const numbers: number[] = [];
  let number = 1;
  for (const line of isUtf8(bytes) ? [] : rawLines(bytes)) {
    if (decodeUtf8(line) === undefined) {
      numbers.push(number);
    }
    number++;
  }
  return numbers;
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = (utf8 ??= new TextDecoder()).decode(bytes);
  const isSound = !text.includes('\uFFFD') || (bytes.includes(REPLACEMENT_LEAD) && isUtf8(bytes));
  return isSound ? text : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Only lines that are no UTF-8 count as Windows-1252, so a legacy comment spoils no other line. */
function decodeByLine(bytes: Uint8Array): string {
  const legacy = new TextDecoder('windows-1252');
  const punctuation = (control: string): string =>
    LEGACY_PUNCTUATION[control.charCodeAt(0) - FIRST_LEGACY_PUNCTUATION];
  const decodeLine = (line: Uint8Array): string =>
    decodeUtf8(line) ?? legacy.decode(line).replace(/[\x80-\x9f]/g, punctuation);
  return Array.from(rawLines(bytes), decodeLine).join('');
}

/** Each with its line break. */
function* rawLines(bytes: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    const splitsPair = bytes[end - 1] === CARRIAGE_RETURN && bytes[end] === LINE_FEED;
    if (end === bytes.length || (isLineBreak(bytes[end - 1]) && !splitsPair)) {
      yield bytes.subarray(start, end);
      start = end;
    }
  }
}
