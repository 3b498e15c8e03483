// The bytes around the blocks of an xz stream, as "The .xz File Format" lays them down.

export const NO_CHECK = 0x00;
export const SHA256_CHECK = 0x0a;

const HEADER_MAGIC = Buffer.from('fd377a585a00', 'hex');
const FOOTER_MAGIC = Buffer.from('YZ');
const ALIGNMENT = 4;
const CRC32_POLYNOMIAL = 0xedb88320;

/** What a stream's index says of one block. */
export interface BlockSizes {
  /** With the block's header and check, and without its padding. */
  packed: number;
  unpacked: number;
}

export function streamHeader(check: number): Buffer {
  const flags = Buffer.of(0, check);
  return Buffer.concat([HEADER_MAGIC, flags, crc32(flags)]);
}

/** The index and the footer. */
export function streamTrailer(check: number, blocks: readonly BlockSizes[]): Buffer {
  const numbers = [blocks.length, ...blocks.flatMap(({ packed, unpacked }) => [packed, unpacked])];
  const records = Buffer.from([0, ...numbers.flatMap(base128)]);
  const index = Buffer.concat([records, paddingAfter(records.length)]);
  const footer = Buffer.concat([uint32(index.length / ALIGNMENT), Buffer.of(0, check)]);
  return Buffer.concat([index, crc32(index), crc32(footer), footer, FOOTER_MAGIC]);
}

export function blockHeaderLength(firstByte: number): number {
  return (firstByte + 1) * ALIGNMENT;
}

export function paddingAfter(length: number): Buffer {
  return Buffer.alloc((ALIGNMENT - (length % ALIGNMENT)) % ALIGNMENT);
}

function base128(number: number): number[] {
  const digits: number[] = [];
  let rest = number;
  for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) {
    digits.push(0x80 + (rest % 0x80));
  }
  return [...digits, rest];
}

function crc32(bytes: Uint8Array): Buffer {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      crc = (crc >>> 1) ^ (crc & 1 ? CRC32_POLYNOMIAL : 0);
    }
  }
  return uint32(~crc >>> 0);
}

function uint32(number: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(number);
  return bytes;
}
