import { fileURLToPath } from "node:url";

/** The absolute path of a file named from the repository's root. */
export const rootPath = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

/** Where a picture goes. They are kept, so that ours and the peer's can be compared by eye. */
export const outPath = (name) => rootPath(`bench/out/${name}`);
