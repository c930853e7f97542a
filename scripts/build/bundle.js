import { build } from "esbuild";
import { useTrimmed } from "./trim/index.js";

/** Runs esbuild in memory with the settings that every target shares. The output stays readable. */
export function bundle({ plugins = [], ...options }) {
  return build({
    absWorkingDir: process.cwd(),
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    // The licences go whole into one file of notices.
    legalComments: "none",
    alias: { hysnappy: "./scripts/build/trim/hysnappy.js" },
    metafile: true,
    write: false,
    logLevel: "warning",
    plugins: [...plugins, useTrimmed],
    ...options,
  });
}
