// The built package, which is what users run.
export * from "../../dist/node/index.js";
export { loess } from "../../dist/node/stats.js";
