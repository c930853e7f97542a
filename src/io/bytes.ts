// Bytes, from wherever they come.
import { TrellisError } from "../base/error.ts";
import { joined, total } from "../base/lists.ts";
import { shown } from "../base/wording.ts";
import { gunzip, openFile } from "./host.ts";
import type { Chunks, Input } from "./input.ts";
import { checkSize, type Reading } from "./reading.ts";

/** Small enough that the strings made from one die young. */
const CHUNK = 65_536;

export async function inputOf(source: unknown): Promise<Input> {
  if (typeof source === "string" || source instanceof URL) return openFile(source);
  if (source instanceof ArrayBuffer) return inputOf(new Uint8Array(source));
  if (ArrayBuffer.isView(source)) {
    const bytes = new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    return sliceable("", bytes.length, async (start, end) => bytes.subarray(start, end));
  }
  if (source instanceof Blob) {
    const slice = async (start: number, end: number): Promise<Uint8Array> =>
      new Uint8Array(await source.slice(start, end).arrayBuffer());
    return sliceable((source as Partial<File>).name ?? "", source.size, slice);
  }
  if (typeof source === "object" && source !== null && Symbol.asyncIterator in source)
    return { name: "", chunks: asBytes(source as AsyncIterable<unknown>) };
  throw new TrellisError("bad-option", `readTable takes a path, bytes, a blob or a stream, not ${shown(source)}.`);
}

function sliceable(name: string, size: number, slice: NonNullable<Input["slice"]>): Input {
  async function* chunks(): Chunks {
    for (let start = 0; start < size; start += CHUNK) yield await slice(start, Math.min(size, start + CHUNK));
  }
  return { name, size, slice, chunks: chunks() };
}

async function* asBytes(stream: AsyncIterable<unknown>): Chunks {
  for await (const chunk of stream) {
    if (typeof chunk === "string") yield new TextEncoder().encode(chunk);
    else if (chunk instanceof Uint8Array) yield chunk;
    else throw new TrellisError("bad-option", `readTable takes a stream of bytes, not one of ${shown(chunk)}.`);
  }
}

/** Some first items of a stream, until `isEnough`, and the whole stream again. */
export async function peek<T>(
  stream: AsyncGenerator<T>,
  isEnough: (items: readonly T[]) => boolean,
): Promise<[T[], AsyncGenerator<T>]> {
  const first: T[] = [];
  while (!isEnough(first)) {
    const { done, value } = await stream.next();
    if (done) break;
    first.push(value);
  }
  async function* again(): AsyncGenerator<T> {
    try {
      yield* first;
      yield* stream;
    } finally {
      await stream.return(undefined);
    }
  }
  return [first, again()];
}

export async function allBytes({ chunks }: Input): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return joined(Uint8Array, parts);
}

async function withHead(input: Input): Promise<Input & { head: Uint8Array }> {
  const [first, chunks] = await peek(input.chunks, (parts) => total(parts, ({ length }) => length) >= 1024);
  return { ...input, chunks, head: joined(Uint8Array, first).subarray(0, 1024) };
}

async function* counted(chunks: Chunks, note: (bytes: number) => void): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    note((bytes += chunk.length));
    yield chunk;
  }
}

/** After this many bytes, the rate at which a file has unzipped so far says how large it will be. */
const ENOUGH_TO_PROJECT = 3e7;

/** The input, unzipped if it is gzipped and held to the size limit, with its first bytes. */
export async function unzipped(input: Input, reading: Reading): Promise<Input & { head: Uint8Array }> {
  const { size, name } = input;
  checkSize(size ?? 0, reading);
  let read = 0;
  const raw = await withHead({
    ...input,
    chunks: counted(input.chunks, (bytes) => {
      checkSize((read = bytes), reading);
      reading.progress?.(bytes, size);
    }),
  });
  if (raw.head[0] !== 0x1f || raw.head[1] !== 0x8b) return raw;
  const chunks = counted(gunzip(raw.chunks), (bytes) => {
    const projected = size && bytes > ENOUGH_TO_PROJECT ? (0.75 * bytes * size) / read : 0;
    checkSize(Math.max(bytes, projected), reading);
  });
  return withHead({ name: name.replace(/\.gz$/i, ""), chunks });
}
