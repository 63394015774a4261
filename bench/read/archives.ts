import zlib from "node:zlib";

function littleEndian(...fields: [value: number, bytes: number][]): Buffer {
  return Buffer.concat(
    fields.map(([value, bytes]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

interface Deflated {
  packed: Buffer;
  size: number;
  crc: number;
}

export function deflated(contents: string): Deflated {
  const bytes = Buffer.from(contents);
  const packed = zlib.deflateRawSync(bytes, { level: 1 });
  return { packed, size: bytes.length, crc: zlib.crc32(bytes) };
}

export function zipOf(members: Record<string, Deflated>): Buffer {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [path, { packed, size, crc }] of Object.entries(members)) {
    const name = Buffer.from(path);
    const method = littleEndian([20, 2], [0, 2], [8, 2], [0, 4], [crc, 4]);
    const sizes = littleEndian([packed.length, 4], [size, 4], [name.length, 4]);
    const place = littleEndian([0, 6], [0, 4], [body.length, 4]);
    const entry = [Buffer.from("PK\x01\x02\x14\x00"), method, sizes, place, name];
    directory = Buffer.concat([directory, ...entry]);
    body = Buffer.concat([body, Buffer.from("PK\x03\x04"), method, sizes, name, packed]);
  }
  const count = Object.keys(members).length;
  const end = littleEndian([0, 4], [count, 2], [count, 2], [directory.length, 4], [body.length, 6]);
  return Buffer.concat([body, directory, Buffer.from("PK\x05\x06"), end]);
}

/** About 2 MB that unpack to 2 GB of spaces. */
function bomb(): Deflated {
  const blockBytes = 2 ** 20;
  const blocks = 2048;
  // A fully flushed block refers to nothing before it, so it can be repeated.
  const block = zlib.deflateRawSync(Buffer.alloc(blockBytes, " "), {
    finishFlush: zlib.constants.Z_FULL_FLUSH,
  });
  const packed = Buffer.concat([...Array<Buffer>(blocks).fill(block), zlib.deflateRawSync("")]);
  return { packed, size: blocks * blockBytes, crc: 0 };
}

export function zipBomb(): Buffer {
  return zipOf({ "xl/workbook.xml": bomb() });
}

export function gzipBomb(): Buffer {
  const { packed, size, crc } = bomb();
  const header = zlib.gzipSync("").subarray(0, 10);
  return Buffer.concat([header, packed, littleEndian([crc, 4], [size, 4])]);
}
