import { fileURLToPath } from "node:url";
import { build, type BuildOptions } from "esbuild";

/** Bundles a program for the browser as a user would. Its relative imports start from test/browser/. */
export async function bundle(program: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    format: "esm",
    platform: "browser",
    // The project's own tsconfig.json would lead "trellis-graphics" to the source instead of through `exports`.
    tsconfigRaw: {},
    logLevel: "error",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}
