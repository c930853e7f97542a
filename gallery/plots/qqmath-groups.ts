// First and second parts as groups within each voice, each with its own line.
import { factor, qqmath } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

const words = Array.from(singer["voice.part"].codes, (code) => singer["voice.part"].levels[code].split(" "));
const voice = factor(
  words.map(([name]) => name),
  { levels: ["Bass", "Tenor", "Alto", "Soprano"] },
);
const part = words.map(([, number]) => Number(number));

export default qqmath(
  "~ height | voice",
  { height: singer.height, voice, part },
  {
    groups: "part",
    autoKey: { space: "right" },
    aspect: "xy",
    prepanel: "qqmathline",
    panel: ["qqmathline", "qqmath"],
  },
);

export const size = { width: 960, height: 440 };
