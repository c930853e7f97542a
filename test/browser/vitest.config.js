import { defineConfig } from "vitest/config";

// Here "trellis-graphics" is the built package, which Node loads as it would for a user.
export default defineConfig({
  cacheDir: "../../node_modules/.vite",
  test: { server: { deps: { external: [/\/dist\//] } }, testTimeout: 120_000, hookTimeout: 120_000 },
});
