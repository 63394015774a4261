import { elementById } from "../charts/dom";

/** A file that scripts/standalone.mjs has put in the page, as gzip in base64. */
export async function embeddedFile(name: string, type = ""): Promise<File> {
  const text = atob(elementById(`file:${name}`).textContent);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new File([await new Response(stream).arrayBuffer()], name, { type });
}
