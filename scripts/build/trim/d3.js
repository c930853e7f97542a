// What src/ does not use of d3's scales and times. test/build/trimmed.test.ts checks that the ticks are the same.
export const d3Scales = {
  packages: ["d3-scale", "d3-time", "d3-time-format"],
  clients: "src",
  external: ["d3-color", "d3-format"],
  // Scales map to numbers, never to colours, strings or objects.
  assume: { value: "((a, b) => (t) => a * (1 - t) + b * t)" },
  // Times are never parsed, and never local.
  omit: [
    /(format|parse|utcParse): function\(specifier\)/,
    /formats\.[xXc] = /,
    /(timeFormat|timeParse|utcParse) = locale/,
    /var \[timeTicks/,
    /import \{[^}]*\} from "d3-color"/,
    /var (formatIso|parseIso) = /,
  ],
};

export const d3Color = { packages: ["d3-color"], clients: "src" };
