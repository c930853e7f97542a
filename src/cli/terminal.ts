// What the command says, and where.
import { sizeText } from "../io/reading.ts";

interface Writer {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** As much of `process` as the command needs. */
export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array | string> & { readonly isTTY?: boolean; readonly fd?: number };
  readonly stdout: Writer;
  readonly stderr: Writer;
}

export interface Terminal {
  readonly stdin: Streams["stdin"];
  print(text: string): void;
  /** Each message is shown once. */
  warn(message: string): void;
  fail(message: string): void;
  progress(bytes: number, size: number | undefined): void;
  endProgress(): void;
}

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export function terminalOf({ stdin, stdout, stderr }: Streams): Terminal {
  const said = new Set<string>();
  let [due, isShowing] = [Date.now() + PROGRESS_AFTER_MS, false];
  function endProgress(): void {
    if (isShowing) stderr.write(CLEAR_LINE);
    isShowing = false;
  }
  function complain(message: string): void {
    endProgress();
    if (!said.has(message)) stderr.write(`${printable(message)}\n`);
    said.add(message);
  }
  return {
    stdin,
    print: (text) => void stdout.write(`${printable(text)}\n`),
    warn: (message) => complain(`Warning: ${message}`),
    fail: (message) => complain(`trellis: ${message}`),
    progress(bytes, size) {
      if (!stderr.isTTY || Date.now() < due) return;
      [due, isShowing] = [Date.now() + PROGRESS_EVERY_MS, true];
      const done = size ? `${Math.floor((100 * bytes) / size)}% of ${sizeText(size)}` : sizeText(bytes);
      stderr.write(`${CLEAR_LINE}Reading: ${done}`);
    },
    endProgress,
  };
}

/** Text from a file must not reach a terminal as its commands. The escapes are JSON's, so JSON stays valid. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
