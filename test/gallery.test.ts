// Each picture of the gallery is a snapshot test: of its texts, its panels, and a checksum of their marks.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { load, names } from "../gallery/examples.ts";
import { textFaults } from "./support/inspect.ts";

const short = (value) => +value.toPrecision(5);
const checksum = (value) => createHash("sha1").update(JSON.stringify(value)).digest("hex").slice(0, 8);

function digestPanel({ packet, n, strips, box, x, y, marks }) {
  const share =
    ({ limits: [from, to] }) =>
    (value) =>
      Math.round(((value - from) / (to - from)) * 1e4 + 0.123);
  const drawn = checksum(marks.map((mark) => ({ ...mark, x: mark.x.map(share(x)), y: mark.y.map(share(y)) })));
  const kinds = [...new Set(marks.map(({ kind }) => kind))].join("+");
  return `${packet} [${strips}] n=${n} box=${Object.values(box)} x=${x.limits.map(short)} y=${y.limits.map(short)} ${kinds} ${drawn}`;
}

function digest({ width, height, key, pages }) {
  const lines = pages.flatMap(({ texts, panels }) => [
    `texts: ${texts.map(({ text }) => text).join(" | ")}`,
    ...panels.map(digestPanel),
  ]);
  return [
    `${width} × ${height}`,
    `key: ${key.map((entry) => Object.values(entry).join(" ")).join(", ")}`.trim(),
    ...lines,
    "",
  ].join("\n");
}

test.each(names)("%s is drawn as before, legibly and with no unexpected warning", async (name) => {
  const { default: plot, size, warns } = await load(name);
  const description = plot.describe(size);
  expect(description.warnings.filter((warning) => !warns?.test(warning))).toEqual([]);
  expect(textFaults(description)).toEqual([]);
  await expect(digest(description)).toMatchFileSnapshot(`snapshots/${name}.txt`);
});
