import js from "@eslint/js";
import ts from "typescript-eslint";

// Data flows down this list, and a folder imports only from those above it. The command, below all, may use any.
const layers = [
  "src/base",
  "grammar",
  "src/stats",
  "src/data",
  "src/formula",
  "src/scene",
  "src/trellis",
  "src/layout",
  "src/render",
  "src/plot",
  "src/panels",
  "src/displays",
  "src/eda",
  "src/datasets",
  "src/io",
  "src/browser",
];

// Layers that may see only some of those above them.
const narrowed = { "src/render": ["src/base", "src/scene"], "src/io": ["src/base", "src/stats", "src/data"] };

const layerRules = layers.map((layer, position) => {
  const allowed = [layer, ...(narrowed[layer] ?? layers.slice(0, position))];
  const barred = [...layers, "src/cli"]
    .filter((other) => !allowed.includes(other))
    .map((other) => other.replace("src/", ""));
  const pattern = {
    regex: `^trellis-graphics|^(\\.\\./)+(src/)?((${barred.join("|")})/|index\\.ts$)`,
    message: `${layer} imports only from ${allowed.join(", ")}.`,
  };
  return { files: [`${layer}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
});

export default ts.config(
  { ignores: ["**/dist", "**/out"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.ts", "grammar/**/*.ts"],
    rules: { "no-console": "error", "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  layerRules,
);
