// The cells of a column, held compactly until the whole file has said what they are.

/** A cell is kept as a number with a shape, from which its spelling can be restored, or as the index of a text. */
const TEXT = 0;
/** A number whose spelling has no bearing on its value: one that came typed, or has many digits or an exponent. */
const EXACT = 1;
/** Digits, plus the count of them after a point or a comma. */
const POINT = 2;
const COMMA = 32;

const MOST_DIGITS = 15;
const POWERS = Array.from({ length: MOST_DIGITS + 1 }, (_, i) => Number(`1e${i}`));
const LONG_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d{4,}|\.\d+e[+-]?\d+|e[+-]\d+)$/i;
/** A column with more distinct texts than this has too few repeats for looking them up to pay. */
const MOST_SHARED = 65_536;

export class Cells {
  length: number = 0;
  readonly texts: string[] = [];
  #values = new Float64Array(16);
  #shapes = new Uint8Array(16);
  readonly #shared = new Map<string, number>();

  add(cell: string | number): void {
    if (this.length === this.#values.length) this.#grow();
    if (typeof cell === "number") this.#keep(cell, EXACT);
    else if (!this.#addDigits(cell)) this.#addText(cell);
  }

  /** The index in `texts` of a row's cell, or -1 if it is plain digits. */
  textAt(row: number): number {
    return this.#shapes[row] === TEXT ? this.#values[row] : -1;
  }

  /** What plain digits are worth if `mark` is the decimal mark, or `NaN` if they would then be no number. */
  numberAt(row: number, mark: "." | ","): number {
    const shape = this.#shapes[row];
    const value = this.#values[row];
    if (shape <= POINT || shape < COMMA === (mark === ".")) return value;
    const isGrouped = (shape === POINT + 3 || shape === COMMA + 3) && Math.abs(value) >= 1 && Math.abs(value) < 1000;
    return isGrouped ? Math.round(value * 1000) : NaN;
  }

  /** A cell as it was written. */
  spellingAt(row: number): string {
    const [shape, value] = [this.#shapes[row], this.#values[row]];
    if (shape === TEXT) return this.texts[value];
    if (shape === EXACT) return String(value);
    return shape < COMMA ? value.toFixed(shape - POINT) : value.toFixed(shape - COMMA).replace(".", ",");
  }

  #keep(value: number, shape: number): void {
    this.#values[this.length] = value;
    this.#shapes[this.length++] = shape;
  }

  /** Takes cells such as 12, -0.5 and 12,5. With so few digits, one division gives the nearest double. */
  #addDigits(cell: string): boolean {
    const { length } = cell;
    const first = cell.charCodeAt(0) === 45 ? 1 : 0;
    let digits = 0;
    let mark = -1;
    for (let i = first; i < length; i++) {
      const code = cell.charCodeAt(i);
      if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
      else if (mark < 0 && (code === 46 || code === 44) && i > first && i < length - 1) mark = i;
      else return i > first && (code | 32) === 101 && this.#addLong(cell);
    }
    const wholeDigits = (mark < 0 ? length : mark) - first;
    const decimals = mark < 0 ? 0 : length - mark - 1;
    if (wholeDigits === 0 || (wholeDigits > 1 && cell.charCodeAt(first) === 48)) return false;
    if (wholeDigits + decimals > MOST_DIGITS) return this.#addLong(cell);
    const shape = (mark >= 0 && cell.charCodeAt(mark) === 44 ? COMMA : POINT) + decimals;
    this.#keep((first ? -digits : digits) / POWERS[decimals], shape);
    return true;
  }

  #addLong(cell: string): boolean {
    if (!LONG_NUMBER.test(cell)) return false;
    this.#keep(Number(cell), EXACT);
    return true;
  }

  #addText(cell: string): void {
    const isShared = this.#shared.size < MOST_SHARED;
    let index = isShared ? this.#shared.get(cell) : undefined;
    if (index === undefined) {
      // A slice of a string would keep the whole chunk of the file alive, and this makes a copy.
      index = this.texts.push(` ${cell}`.slice(1)) - 1;
      if (isShared) this.#shared.set(this.texts[index], index);
    }
    this.#keep(index, TEXT);
  }

  #grow(): void {
    const [values, shapes] = [new Float64Array(2 * this.length), new Uint8Array(2 * this.length)];
    values.set(this.#values);
    shapes.set(this.#shapes);
    [this.#values, this.#shapes] = [values, shapes];
  }
}
