// What needs Node. The browser build has host.browser.ts in its place.
import { open } from "node:fs/promises";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import { type Chunks, damagedGzip, type Input } from "./input.ts";

export async function openFile(path: string | URL): Promise<Input> {
  const name = String(path);
  const file = await open(path).catch((cause: NodeJS.ErrnoException) => {
    const title = name.includes("\n") ? shown(name) : `"${name}"`;
    throw new TrellisError("io", `${title} could not be read: ${explain(cause, name)}.`, { cause });
  });
  const stats = await file.stat();
  if (stats.isDirectory()) {
    await file.close();
    throw new TrellisError("io", `"${name}" is a folder. Name a file in it.`);
  }
  async function* chunks(): Chunks {
    yield* file.createReadStream({ autoClose: false });
  }
  async function slice(start: number, end: number): Promise<Uint8Array> {
    const { buffer, bytesRead } = await file.read(new Uint8Array(end - start), 0, end - start, start);
    return buffer.subarray(0, bytesRead);
  }
  return { name, chunks: chunks(), close: () => file.close(), ...(stats.isFile() && { size: stats.size, slice }) };
}

function explain({ code, message }: NodeJS.ErrnoException, name: string): string {
  if (name.includes("\n")) return "a string is a path. Pass text as bytes, by new TextEncoder().encode(text)";
  if (/^https?:/.test(name)) return "only local files are read. Download it first";
  if (code === "ENOENT" || code === "ENOTDIR") return "there is no such file";
  return code === "EACCES" || code === "EPERM" ? "reading it is not permitted" : message;
}

export async function* gunzip(chunks: Chunks): Chunks {
  try {
    // A failure anywhere in the pipeline ends its last stream with that error.
    yield* pipeline(Readable.from(chunks, { objectMode: false }), createGunzip({ chunkSize: 65_536 }), () => {});
  } catch (cause) {
    throw damagedGzip(cause);
  }
}
