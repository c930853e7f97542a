// The playground: a table, a display, a formula and options make a plot as one types.
import JSON5 from "json5";
import type { Figure } from "trellis-graphics";
import { type Mounted, mount } from "trellis-graphics/browser";
import * as datasets from "trellis-graphics/datasets";
import { readTable } from "trellis-graphics/io";
import { displays, moduleOf, startFor } from "./catalogue.ts";

type Table = Readonly<Record<string, unknown>>;

const byId = <T extends HTMLElement = HTMLInputElement>(id: string): T => document.getElementById(id) as T;
const [dataset, display] = ["dataset", "display"].map(byId<HTMLSelectElement>);
const [formula, options, reading, picker] = ["formula", "options", "reading", "file"].map(byId<HTMLInputElement>);
const TYPING_PAUSE_MS = 120;

let file: File | undefined;
let table: Table | undefined;
let readWarnings: string[] = [];
let plot: Figure | undefined;
let mounted: Mounted | undefined;

/** Options are JSON, with JavaScript's freedom of quotes and commas. They are never run as code. */
function objectIn(field: HTMLInputElement): object {
  try {
    return JSON5.parse(field.value.trim() || "{}");
  } catch (cause) {
    throw new Error(`The options do not parse: ${(cause as Error).message.replace("JSON5: ", "")}.`, { cause });
  }
}

function report(error: unknown, warnings: readonly string[]): void {
  byId("error").textContent = error instanceof Error ? error.message : "";
  byId("warnings").replaceChildren(
    ...warnings.map((text) => Object.assign(document.createElement("li"), { textContent: text })),
  );
  byId("plot").classList.toggle("stale", Boolean(error));
  for (const id of ["png", "svg"]) byId(id).disabled = Boolean(error);
}

function draw(): void {
  if (!table) return;
  try {
    const next = displays.get(display.value)!(formula.value, table, objectIn(options));
    if (mounted) mounted.update(next);
    else mounted = mount(byId("plot"), next);
    plot = next;
    // The pager makes the warning about pages needless.
    report(null, [...readWarnings, ...(next.pageCount > 1 ? next.warnings.slice(0, -1) : next.warnings)]);
    byId("code").textContent = codeOf();
  } catch (error) {
    report(error, readWarnings);
  }
}

function codeOf(): string {
  const given = (field: HTMLInputElement): string =>
    /^\s*(\{\s*\})?\s*$/.test(field.value) ? "" : `, ${field.value.trim()}`;
  const [name, from, data] = isFile()
    ? ["readTable", "io", `await readTable(${JSON.stringify(file!.name)}${given(reading)})`]
    : [dataset.value, "datasets", dataset.value];
  return `import { ${display.value} } from "${moduleOf(display.value)}";
import { ${name} } from "trellis-graphics/${from}";

await ${display.value}(${JSON.stringify(formula.value)}, ${data}${given(options)}).save("plot.png");`;
}

/** The file is the one choice that has no value. */
const isFile = (): boolean => dataset.value === "";

let loads = 0;

async function load(startsAfresh: boolean): Promise<void> {
  const [turn, warnings] = [++loads, [] as string[]];
  byId("reading-field").hidden = !isFile();
  try {
    const onWarning = (message: string): void => void warnings.push(message);
    const loaded = isFile()
      ? await readTable(file!, { ...objectIn(reading), onWarning })
      : (datasets as Record<string, Table>)[dataset.value];
    if (turn !== loads) return;
    if (startsAfresh || !table) [display.value, formula.value, options.value = "{}"] = startFor(dataset.value, loaded);
    [table, readWarnings] = [loaded, warnings];
    byId("columns").textContent = `Columns: ${Object.keys(loaded).join(", ")}`;
    draw();
  } catch (error) {
    if (turn !== loads) return;
    table = undefined;
    byId("columns").textContent = "";
    report(error, []);
  }
}

function take(dropped: File | undefined): void {
  if (!dropped) return;
  if (file) dataset.options[0].remove();
  file = dropped;
  dataset.prepend(new Option(dropped.name, "", true, true));
  dataset.value = "";
  reading.value = "{}";
  void load(true);
}

async function download(format: "png" | "svg"): Promise<void> {
  const { clientWidth: width, clientHeight: height } = byId("plot");
  const output = { width, height, page: mounted!.page };
  const content = format === "png" ? await plot!.toPNG({ ...output, scale: 2 }) : plot!.toSVG(output);
  const href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: format === "png" ? "image/png" : "image/svg+xml" }),
  );
  Object.assign(document.createElement("a"), { href, download: `${display.value}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

function afterTyping(action: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_PAUSE_MS);
  };
}

dataset.append(...Object.keys(datasets).map((name) => new Option(name, name, false, name === "singer")));
display.append(...[...displays.keys()].map((name) => new Option(name)));
dataset.addEventListener("change", () => load(true));
display.addEventListener("change", draw);
for (const field of [formula, options]) field.addEventListener("input", afterTyping(draw));
reading.addEventListener(
  "input",
  afterTyping(() => load(false)),
);
picker.addEventListener("change", () => take(picker.files?.[0]));
for (const format of ["png", "svg"] as const)
  byId(format).addEventListener("click", () => download(format).catch((error) => report(error, [])));
byId("form").addEventListener("submit", (event) => event.preventDefault());
for (const type of ["dragover", "dragleave", "drop"] as const) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") take(event.dataTransfer?.files[0]);
  });
}
void load(true);
