// Stands in for hysnappy, which the Parquet reader does not use. hyparquet-compressors would compile its WebAssembly on
// loading, and a strict Content Security Policy forbids that.
export const snappyUncompress = undefined;
export const snappyUncompressor = () => undefined;
