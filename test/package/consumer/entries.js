import assert from "node:assert/strict";
import { factor, TrellisError } from "trellis-graphics";
import * as datasets from "trellis-graphics/datasets";
import { readTable } from "trellis-graphics/io";
import { qnorm, quantile } from "trellis-graphics/stats";

assert.equal(qnorm(0.5), 0);

for (const [name, table] of Object.entries(datasets)) {
  const alone = await import(`trellis-graphics/datasets/${name}`);
  assert.equal(alone[name], table);
}

// A second copy of a class would fail `instanceof`.
assert.equal(Object.getPrototypeOf(datasets.iris.Species), Object.getPrototypeOf(factor(["a"])));
assert.throws(() => quantile([1, 2, 3], [2]), TrellisError);
await assert.rejects(readTable("absent.csv"), TrellisError);
