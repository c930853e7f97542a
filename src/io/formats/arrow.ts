// Arrow's file and stream formats, and so Feather, through Flechette.
import { CompressionType, type DataType, setCompressionCodec, tableFromIPC, Type } from "@uwdata/flechette";
import { decompress as unzstd } from "fzstd";
import { toColumn } from "../../data/columns.ts";
import type { ColumnSource } from "../../data/table.ts";
import { allBytes } from "../bytes.ts";
import type { Input } from "../input.ts";
import { checkRowCount, checkSize, parsing, type Reading } from "../reading.ts";
import { unpackLZ4 } from "./lz4.ts";
import { typedSource } from "./typed.ts";

const FLAT: readonly DataType["typeId"][] = [
  ...[Type.Null, Type.Bool, Type.Int, Type.Float, Type.Decimal, Type.Dictionary],
  ...[Type.Utf8, Type.LargeUtf8, Type.Utf8View, Type.Date, Type.Time, Type.Timestamp, Type.Duration],
];

export async function readArrow(input: Input, reading: Reading): Promise<ColumnSource> {
  const bytes = await allBytes(input);
  return parsing("Arrow", () => {
    useCodecs(reading);
    const table = tableFromIPC(bytes, { useBigInt: true });
    checkRowCount(table.numRows);
    const fields = table.schema.fields.map(({ name, type }) => ({
      name,
      isFlat: FLAT.includes(type.typeId),
      isWallClock: !("timezone" in type && type.timezone),
    }));
    return typedSource(
      fields,
      table.numRows,
      ({ name }) => toColumn(table.getChild(name), `Column "${name}"`),
      reading,
    );
  });
}

/** Each buffer states its size, which counts against the limit before it is unpacked. */
function useCodecs(reading: Reading): void {
  let unpacked = 0;
  const codec = (
    unpack: (bytes: Uint8Array, size: number) => Uint8Array,
  ): Parameters<typeof setCompressionCodec>[1] => ({
    encode: (bytes) => bytes,
    decode(bytes, size) {
      checkSize((unpacked += size), reading);
      return unpack(bytes, size);
    },
  });
  setCompressionCodec(CompressionType.LZ4_FRAME, codec(unpackLZ4));
  setCompressionCodec(
    CompressionType.ZSTD,
    codec((bytes, size) => unzstd(bytes, new Uint8Array(size))),
  );
}
