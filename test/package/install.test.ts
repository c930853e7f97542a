import { mkdtempSync } from "node:fs";
import { lstat, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { decodePNG, inkedShare } from "../browser/harness/pixels.ts";
import { gitUrl, install, project, run, tarball } from "./install.ts";
import { SAMPLES } from "./samples.ts";

describe.each([
  { from: "its tarball", makeSource: tarball },
  { from: "a git URL", makeSource: gitUrl },
])("the package, installed from $from", ({ makeSource }) => {
  const folder = mkdtempSync(join(tmpdir(), "trellis-package-"));
  const app = join(folder, "app");
  const installed = join(app, "node_modules/trellis-graphics");

  const node = (...args: string[]) => run(app, process.execPath, ...args);
  const tsc = join(project, "node_modules/typescript/bin/tsc");
  const typeCheck = (...args: string[]) => node(tsc, "--noEmit", "--strict", "--target", "es2022", ...args);
  const silence = { stdout: "", stderr: "" };

  beforeAll(async () => install(app, await makeSource(folder)));
  afterAll(() => rm(folder, { recursive: true, force: true }));

  test("draws the first example without printing anything", async () => {
    expect(await node("example.js")).toEqual(silence);
    const picture = await decodePNG(await readFile(join(app, "singer.png")));
    expect([picture.width, picture.height]).toEqual([960, 720]);
    expect(inkedShare(picture)).toBeGreaterThan(0.02);
    expect(inkedShare(picture)).toBeLessThan(0.3);
  });

  test("shares its tables and classes between entry points", async () => {
    expect(await node("entries.js")).toEqual(silence);
  });

  test("has types that a strict Node project can use, with neither Node's types nor the DOM's", async () => {
    expect(await typeCheck("--module", "nodenext", "--lib", "es2022", "typed.ts")).toEqual(silence);
  });

  test("has types that a strict bundled project can use", async () => {
    const settings = ["--module", "esnext", "--moduleResolution", "bundler", "--lib", "es2022,dom"];
    expect(await typeCheck(...settings, "typed.ts", "typed-page.ts")).toEqual(silence);
  });

  test.each(Object.keys(SAMPLES))("has a command that draws %s", async (name) => {
    await writeFile(join(app, name), await SAMPLES[name]());
    const args = ["xyplot", "y ~ x | g", name, "--panel", "./panel.js", "-o", "file.svg"];
    const { stderr } = await run(app, join(app, "node_modules/.bin/trellis"), ...args);
    expect(stderr).toMatch(name.startsWith("windows") ? /^Warning: .*windows-1252/ : /^$/);
    expect(await readFile(join(app, "file.svg"), "utf8")).toContain("Zürich");
  });

  test("takes less than 40 MB", async () => {
    const files = await readdir(join(app, "node_modules"), { recursive: true });
    const sizes = await Promise.all(files.map(async (file) => (await lstat(join(app, "node_modules", file))).size));
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(40e6);
  });

  test("brings node-canvas and no other package", async () => {
    const packages = await readdir(join(app, "node_modules"));
    expect(packages.filter((name) => !/^(\.|canvas)/.test(name))).toEqual(["trellis-graphics"]);
  });

  test("carries the licences of what it bundles", async () => {
    const notices = await readFile(join(installed, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const name of ["chevrotain", "d3-format", "d3-scale", "papaparse", "hyparquet"])
      expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
    expect(await readdir(join(installed, "fonts"))).toContainEqual(expect.stringMatching(/licen[cs]e|OFL/i));
  });
});
