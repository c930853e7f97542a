// Points below the diagonal, smooth curves above it, and densities on it.
import { splom } from "trellis-graphics";
import { environmental } from "trellis-graphics/datasets";

export default splom(environmental, { asMatrix: true, upperPanel: "loess", diagPanel: "densityplot" });
