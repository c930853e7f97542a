// Stands in for host.ts in the browser build.
import { TrellisError } from "../base/error.ts";
import { type Chunks, damagedGzip, type Input } from "./input.ts";

export async function openFile(path: string | URL): Promise<Input> {
  throw new TrellisError("io", `A browser cannot open the path "${path}". Pass a File, or the bytes that fetch gives.`);
}

export async function* gunzip(chunks: Chunks): Chunks {
  const zipped = new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const reader = zipped.pipeThrough(new DecompressionStream("gzip")).getReader();
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) yield part.value;
  } catch (cause) {
    throw damagedGzip(cause);
  }
}
