import { Resvg } from "@resvg/resvg-js";
import { rootPath } from "../support/paths.js";

// By default resvg scans the system's fonts for every picture, which would slow the peers unfairly.
const font = { loadSystemFonts: false, fontDirs: [rootPath("fonts")], defaultFontFamily: "Arimo" };

export const toPNG = (svg) => new Resvg(svg, { font, background: "white" }).render().asPng();
