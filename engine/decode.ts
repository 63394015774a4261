import { SystemError } from "./system.ts";

/** Windows' numbers for code pages that the web's Encoding Standard knows only by other names. */
const labels: Record<string, string> = { cp874: "windows-874", cp932: "shift_jis", cp936: "gbk" };

/** Text in UTF-8, in pieces, since a whole file may be longer than a string can be. */
export function decode(encoding: string, bytes: Uint8Array): Uint8Array[] {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(labels[encoding.toLowerCase()] ?? encoding);
  } catch {
    throw new SystemError("EINVAL", "Unknown encoding");
  }

  const pieceBytes = 1 << 20;
  const encoder = new TextEncoder();
  const pieces = [];
  for (let at = 0; at < bytes.length; at += pieceBytes) {
    const stream = at + pieceBytes < bytes.length;
    pieces.push(encoder.encode(decoder.decode(bytes.subarray(at, at + pieceBytes), { stream })));
  }
  return pieces;
}
