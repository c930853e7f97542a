// The X11 colour names that R has and CSS lacks.

/** The first, and brightest, of each colour's four numbered shades. */
const FIRST_SHADES =
  "antiquewhite:ffefdb aquamarine:7fffd4 azure:f0ffff bisque:ffe4c4 blue:0000ff brown:ff4040 burlywood:ffd39b " +
  "cadetblue:98f5ff chartreuse:7fff00 chocolate:ff7f24 coral:ff7256 cornsilk:fff8dc cyan:00ffff " +
  "darkgoldenrod:ffb90f darkolivegreen:caff70 darkorange:ff7f00 darkorchid:bf3eff darkseagreen:c1ffc1 " +
  "darkslategray:97ffff deeppink:ff1493 deepskyblue:00bfff dodgerblue:1e90ff firebrick:ff3030 gold:ffd700 " +
  "goldenrod:ffc125 green:00ff00 honeydew:f0fff0 hotpink:ff6eb4 indianred:ff6a6a ivory:fffff0 khaki:fff68f " +
  "lavenderblush:fff0f5 lemonchiffon:fffacd lightblue:bfefff lightcyan:e0ffff lightgoldenrod:ffec8b " +
  "lightpink:ffaeb9 lightsalmon:ffa07a lightskyblue:b0e2ff lightsteelblue:cae1ff lightyellow:ffffe0 magenta:ff00ff " +
  "maroon:ff34b3 mediumorchid:e066ff mediumpurple:ab82ff mistyrose:ffe4e1 navajowhite:ffdead olivedrab:c0ff3e " +
  "orange:ffa500 orangered:ff4500 orchid:ff83fa palegreen:9aff9a paleturquoise:bbffff palevioletred:ff82ab " +
  "peachpuff:ffdab9 pink:ffb5c5 plum:ffbbff purple:9b30ff red:ff0000 rosybrown:ffc1c1 royalblue:4876ff " +
  "salmon:ff8c69 seagreen:54ff9f seashell:fff5ee sienna:ff8247 skyblue:87ceff slateblue:836fff slategray:c6e2ff " +
  "snow:fffafa springgreen:00ff7f steelblue:63b8ff tan:ffa54f thistle:ffe1ff tomato:ff6347 turquoise:00f5ff " +
  "violetred:ff3e96 wheat:ffe7ba yellow:ffff00 ";

/** What a full channel becomes in shades 1 to 4. All but a few shades come within 2 in 255 of X11's own table. */
const BRIGHTNESS = [255, 238, 205, 139];

const UNNUMBERED = "lightgoldenrod:eedd82 lightslateblue:8470ff navyblue:000080 violetred:d02090 ";

/** The red, green and blue of a name such as "gray80", "steelblue3" or "navyblue". */
export function x11Color(name: string): number[] | undefined {
  const [, base, shade] = /^([a-z]+)(0|[1-9]\d*)?$/.exec(name) ?? [];
  if (base === undefined) return undefined;
  if (shade === undefined) return channelsIn(UNNUMBERED, base);
  if (base === "gray" || base === "grey") return +shade <= 100 ? Array(3).fill(Math.round(+shade * 2.55)) : undefined;
  const brightness = BRIGHTNESS[+shade - 1];
  return brightness
    ? channelsIn(FIRST_SHADES, base)?.map((channel) => Math.round((channel * brightness) / 255))
    : undefined;
}

function channelsIn(table: string, name: string): number[] | undefined {
  const entry = table.split(" ").find((entry) => entry.startsWith(`${name}:`));
  return entry
    ?.slice(-6)
    .match(/../g)
    ?.map((hex) => parseInt(hex, 16));
}
