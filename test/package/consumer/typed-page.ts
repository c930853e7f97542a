import { qqmath } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

const plot = qqmath("~ height | voice.part", singer);
const canvas = document.createElement("canvas");

plot.draw(canvas);
plot.draw(canvas.getContext("2d")!);
plot.draw(new OffscreenCanvas(400, 300));
plot.draw(document.querySelector("canvas"));
