import { defineConfig } from "vitest/config";

// Each install fetches packages, and one from git also builds the library.
export default defineConfig({
  cacheDir: "../../node_modules/.vite",
  test: { testTimeout: 120_000, hookTimeout: 600_000 },
});
