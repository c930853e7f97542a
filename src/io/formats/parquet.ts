// Parquet, through hyparquet. Only the wanted columns are fetched from the file.
import {
  type AsyncBuffer,
  type Compressors,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from "hyparquet";
import {
  decompressBrotli,
  decompressGzip,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from "hyparquet-compressors";
import { total } from "../../base/lists.ts";
import { readCells } from "../../data/cells.ts";
import type { Column } from "../../data/column.ts";
import type { ColumnSource } from "../../data/table.ts";
import { allBytes } from "../bytes.ts";
import type { Input } from "../input.ts";
import { checkRowCount, checkSize, parsing, type Reading } from "../reading.ts";
import { type TypedField, typedSource } from "./typed.ts";

/** A time of day is read in seconds, as Arrow's is. */
type Field = TypedField & { readonly perSecond: number | undefined };

const PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 } as const;

/** Snappy is left to hyparquet's own decoder, since the faster one is WebAssembly, which a strict page forbids. */
const compressors: Compressors = {
  GZIP: decompressGzip,
  BROTLI: decompressBrotli,
  ZSTD: (bytes) => decompressZstd(bytes),
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};

export function readParquet(input: Input, reading: Reading): Promise<ColumnSource> {
  return parsing("Parquet", async () => {
    const file = await bufferOf(input);
    const metadata = await parquetMetadataAsync(file);
    const rowCount = Number(metadata.num_rows);
    const parts = metadata.row_groups.flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? []));
    const wanted = parts.filter(({ path_in_schema: [name] }) => reading.wants(name));
    checkRowCount(rowCount);
    checkSize(
      total(wanted, (part) => Number(part.total_uncompressed_size)),
      reading,
    );

    async function load({ name, perSecond }: Field): Promise<Column> {
      const values = new Array<unknown>(rowCount);
      await parquetRead({
        file,
        metadata,
        compressors,
        columns: [name],
        onChunk({ columnData, rowStart }) {
          for (let i = 0; i < columnData.length; i++) values[rowStart + i] = columnData[i];
        },
      });
      return readCells(
        rowCount,
        (row) => (perSecond ? Number(values[row] ?? NaN) / perSecond : values[row]),
        `Column "${name}"`,
      );
    }
    const fields = parquetSchema(metadata).children.map(({ element }) => fieldOf(element));
    return typedSource(fields, rowCount, load, reading);
  });
}

async function bufferOf(input: Input): Promise<AsyncBuffer> {
  const { size, slice } = input;
  if (size === undefined || !slice) return (await allBytes(input)).buffer;
  return { byteLength: size, slice: async (start, end = size) => new Uint8Array(await slice(start, end)).buffer };
}

function fieldOf({ name, num_children, repetition_type, type, converted_type, logical_type }: SchemaElement): Field {
  const meaning = logical_type?.type ?? converted_type ?? "";
  const isOpaque = /JSON|BSON|GEO|INTERVAL/.test(meaning) || (type === "FIXED_LEN_BYTE_ARRAY" && meaning === "");
  return {
    name,
    perSecond: logical_type?.type === "TIME" ? PER_SECOND[logical_type.unit] : undefined,
    isFlat: !num_children && repetition_type !== "REPEATED" && !isOpaque,
    isWallClock: meaning === "DATE" || (logical_type?.type === "TIMESTAMP" && !logical_type.isAdjustedToUTC),
  };
}
