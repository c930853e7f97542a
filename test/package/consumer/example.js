import { qqmath } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

await qqmath("~ height | voice.part", singer).save("singer.png");
