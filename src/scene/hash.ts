/** A short name for some content, the same on every run: two lanes of FNV-1a, with different multipliers. */
export function contentHash(content: string | Uint8Array): string {
  let [a, b] = [0x811c9dc5, 0x811c9dc5];
  for (let i = 0; i < content.length; i++) {
    const unit = typeof content === "string" ? content.charCodeAt(i) : content[i];
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul(b ^ unit, 0x5bd1e995);
  }
  return ((a >>> 0) * 256 + (b >>> 24)).toString(36).padStart(8, "0");
}
