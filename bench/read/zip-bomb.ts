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

/** A zip archive of about 2 MB whose one member, a workbook's main part, unpacks to 2 GB. */
export function zipBomb(): Buffer {
  const blockBytes = 2 ** 20;
  const blocks = 2048;
  // A fully flushed block refers to nothing before it, so it can be repeated.
  const block = zlib.deflateRawSync(Buffer.alloc(blockBytes, " "), {
    finishFlush: zlib.constants.Z_FULL_FLUSH,
  });
  const packed = Buffer.concat([...Array<Buffer>(blocks).fill(block), zlib.deflateRawSync("")]);

  const name = Buffer.from("xl/workbook.xml");
  const method = littleEndian([20, 2], [0, 2], [8, 2], [0, 4], [0, 4]);
  const sizes = littleEndian([packed.length, 4], [blocks * blockBytes, 4], [name.length, 4]);
  const member = Buffer.concat([Buffer.from("PK\x03\x04"), method, sizes, name, packed]);
  const entry = [Buffer.from("PK\x01\x02\x14\x00"), method, sizes, Buffer.alloc(14), name];
  const directory = Buffer.concat(entry);
  const end = littleEndian([0, 4], [1, 2], [1, 2], [directory.length, 4], [member.length, 6]);
  return Buffer.concat([member, directory, Buffer.from("PK\x05\x06"), end]);
}
