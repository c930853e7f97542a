import { realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { TrellisError } from "../base/error.ts";

export interface OutputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Writes every file under a temporary name before any takes its place, so that a failure leaves the old ones whole. */
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const drafts: { path: string; draft: string; target: string }[] = [];
  try {
    for (const { path, bytes } of files) {
      await attempt(path, async () => {
        // A link is written through, and a file that is replaced keeps its permissions.
        const target = await realpath(path).catch(() => path);
        const existing = await stat(target).catch(() => undefined);
        if (existing && !existing.isFile()) throw new Error("something that is not a file has that name");
        // The name need only be unlikely, since "wx" never overwrites, and node:crypto is slow to load.
        const draft = join(dirname(target), `.trellis-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
        drafts.push({ path, draft, target });
        await writeFile(draft, bytes, { flag: "wx", mode: existing?.mode });
      });
    }
    for (const { path, draft, target } of drafts) await attempt(path, () => rename(draft, target));
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
    throw error;
  }
}

async function attempt(path: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (cause) {
    throw new TrellisError("io", `"${path}" could not be saved: ${explain(cause as NodeJS.ErrnoException, path)}.`, {
      cause,
    });
  }
}

function explain({ code, message }: NodeJS.ErrnoException, path: string): string {
  const folder = resolve(dirname(path));
  if (code === "ENOENT" || code === "ENOTDIR") return `the folder "${folder}" does not exist. Make it first`;
  if (code === "EACCES" || code === "EPERM" || code === "EROFS") return `writing in "${folder}" is not permitted`;
  return code === "ENOSPC" ? "the disk is full" : message;
}
