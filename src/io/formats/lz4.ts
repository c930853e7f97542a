// Unpacks an LZ4 frame, as Feather files hold, by the frame and block formats published at lz4.org.

const MAGIC = 0x184d2204;
const FLAG = { dictionary: 1, contentSize: 8, blockChecksums: 16 } as const;
const UNPACKED_BLOCK = 0x8000_0000;

export function unpackLZ4(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.byteLength);
  if (view.getUint32(0, true) !== MAGIC) throw new Error("a buffer is not an LZ4 frame");
  const flags = frame[4];
  const output = new Uint8Array(size);
  let at = 7 + (flags & FLAG.contentSize ? 8 : 0) + (flags & FLAG.dictionary ? 4 : 0);
  let written = 0;
  for (let header; (header = view.getUint32(at, true)) !== 0;) {
    const block = frame.subarray(at + 4, at + 4 + (header % UNPACKED_BLOCK));
    if (header >= UNPACKED_BLOCK) output.set(block, written);
    written = header >= UNPACKED_BLOCK ? written + block.length : unpackBlock(block, output, written);
    at += 4 + block.length + (flags & FLAG.blockChecksums ? 4 : 0);
  }
  if (written !== size) throw new Error("an LZ4 frame has the wrong length");
  return output;
}

/** A block is runs of literal bytes, each followed by a copy of earlier output. Returns where the output ends. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [at, written] = [0, start];
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[at++] === 255) length += block[at];
    return length;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = lengthFrom(token >> 4);
    output.set(block.subarray(at, (at += literals)), written);
    written += literals;
    if (at >= block.length) break;
    const distance = block[at++] | (block[at++] << 8);
    const end = Math.min(output.length, written + 4 + lengthFrom(token & 15));
    for (; written < end; written++) output[written] = output[written - distance];
  }
  return written;
}
