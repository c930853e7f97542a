import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^trellis-graphics$/, replacement: `${source}/index.ts` },
      { find: /^trellis-graphics\/(\w+)$/, replacement: `${source}/$1/index.ts` },
      { find: /^trellis-graphics\/datasets\/(\w+)$/, replacement: `${source}/datasets/$1.ts` },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    // These need more than Node, and have scripts of their own.
    exclude: ["test/package/**", "test/browser/**"],
    testTimeout: 60_000,
    isolate: false,
  },
});
