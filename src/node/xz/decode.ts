import type { Chunks } from '../byte-source.js';
import { ByteQueue } from './byte-queue.js';
import {
  blockHeaderLength,
  NO_CHECK,
  paddingAfter,
  SHA256_CHECK,
  streamHeader,
  streamTrailer,
  type BlockSizes,
} from './framing.js';
import { decodeWithLibrary } from './library.js';

const STREAM_PADDING = Buffer.alloc(4);
const INDEX_MARK = Buffer.of(0);

/** The first byte of an LZMA2 chunk tells its kind. Below `COMPRESSED` it is stored as it is. */
const END_OF_CHUNKS = Buffer.of(0);
const COMPRESSED = 0x80;
const COMPRESSED_WITH_PROPERTIES = 0xc0;

/**
 * Unpacks on this thread. The library refuses a SHA-256 check, so it gets each block of such a
 * stream as a stream without a check, and the check is made here.
 */
export async function* decodeXz(compressed: Chunks): Chunks {
  const queue = new ByteQueue(compressed);
  while (await queue.startsWith(streamHeader(SHA256_CHECK))) {
    yield* decodeSha256Stream(queue);
    while (await queue.startsWith(STREAM_PADDING)) {
      await queue.expect(STREAM_PADDING);
    }
  }
  if (await queue.has(1)) {
    yield* decodeWithLibrary(queue.rest());
  }
}

async function* decodeSha256Stream(queue: ByteQueue): Chunks {
  await queue.expect(streamHeader(SHA256_CHECK));
  const { createHash } = await import('node:crypto');
  const blocks: BlockSizes[] = [];
  while (!(await queue.startsWith(INDEX_MARK))) {
    const sizes = { packed: 0, unpacked: 0 };
    const hash = createHash('sha256');
    for await (const chunk of decodeWithLibrary(blockAsStream(queue, sizes))) {
      hash.update(chunk);
      yield chunk;
    }
    const digest = hash.digest();
    await queue.expect(Buffer.concat([paddingAfter(sizes.packed), digest]));
    blocks.push({ ...sizes, packed: sizes.packed + digest.length });
  }
  await queue.expect(streamTrailer(SHA256_CHECK, blocks));
}

/** Frames the next block anew, and adds up its sizes on the way. */
async function* blockAsStream(queue: ByteQueue, sizes: BlockSizes): Chunks {
  const take = (length: number): Promise<Buffer> => {
    sizes.packed += length;
    return queue.take(length);
  };
  yield streamHeader(NO_CHECK);
  yield await take(blockHeaderLength((await queue.peek(1))[0]));
  while (!(await queue.startsWith(END_OF_CHUNKS))) {
    const { packed, unpacked } = await sizesOfChunk(queue);
    sizes.unpacked += unpacked;
    yield await take(packed);
  }
  yield await take(END_OF_CHUNKS.length);
  yield Buffer.concat([paddingAfter(sizes.packed), streamTrailer(NO_CHECK, [sizes])]);
}

/** The header is the kind, the unpacked size, and if compressed the packed size. Sizes are less 1. */
async function sizesOfChunk(queue: ByteQueue): Promise<BlockSizes> {
  const [kind] = await queue.peek(1);
  if (kind < COMPRESSED) {
    const header = await queue.peek(3);
    const unpacked = header.readUInt16BE(1) + 1;
    return { packed: header.length + unpacked, unpacked };
  }
  const header = await queue.peek(kind < COMPRESSED_WITH_PROPERTIES ? 5 : 6);
  return {
    packed: header.length + header.readUInt16BE(3) + 1,
    unpacked: (header.readUIntBE(0, 3) & 0x1fffff) + 1,
  };
}
