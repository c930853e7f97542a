/** What kind of mistake a {@link TrellisError} reports. Codes are stable; messages may be reworded. */
export type ErrorCode =
  /** A formula or expression does not parse. */
  | "syntax"
  /** A formula parses, but has the wrong shape for its display, or calls a function wrongly. */
  | "bad-formula"
  | "unknown-column"
  | "unknown-function"
  | "unknown-option"
  /** An option, style or argument has a value that it does not take. */
  | "bad-option"
  /** The data are not a table, or hold values that the plot cannot use. */
  | "bad-data"
  /** No rows are given, or none are left to draw. */
  | "no-rows"
  /** A documented limit on formulas, packets or pixels is passed. */
  | "limit"
  /** A function of the caller's threw. What it threw is the error's `cause`. */
  | "callback"
  /** A file could not be read or written, or this host cannot make the output. */
  | "io";

/** Every error that the library throws on purpose. The message names the cause and the remedy. */
export class TrellisError extends Error {
  override readonly name: string = "TrellisError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Runs a function of the caller's. If it throws, the error says `what` failed and carries the cause. */
export function guard<T>(what: () => string, run: () => T): T {
  try {
    return run();
  } catch (cause) {
    const code = cause instanceof TrellisError ? cause.code : "callback";
    throw new TrellisError(code, `${what()}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}
