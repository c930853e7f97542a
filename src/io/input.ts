import { TrellisError } from "../base/error.ts";

export type Chunks = AsyncGenerator<Uint8Array>;

/** A file, or what stands for one. */
export interface Input {
  /** Empty if it has none. */
  readonly name: string;
  readonly chunks: Chunks;
  /** A stream has neither a size nor slices. */
  readonly size?: number;
  slice?(start: number, end: number): Promise<Uint8Array>;
  close?(): Promise<void>;
}

export function damagedGzip(cause: unknown): TrellisError {
  if (cause instanceof TrellisError) return cause;
  return new TrellisError("bad-data", "The gzipped file is damaged or cut short. Make or fetch it again.", { cause });
}
