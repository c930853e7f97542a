// The public module `trellis-graphics/browser`.
export { mount } from "./mount.ts";
export type { Hover, Mounted, MountOptions } from "./options.ts";
