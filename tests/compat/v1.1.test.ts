import { expect, onTestFinished, test } from "vitest";
import { readText } from "../helpers/index.ts";
import { LspProcess, OpenDocument, uriOf } from "../server/lsp-process.ts";
import { testRelease } from "./release.ts";

const { checkout, checkRequests } = testRelease("v1.1");

test("the language server keeps its requests, and names a pattern's folders", async () => {
  const folder = checkout();
  const server = new LspProcess();
  onTestFinished(async () => void (await server.shutDown()));
  await server.initialize(folder);
  await checkRequests(server, folder);

  const uri = uriOf(folder, "release.rpat");
  await new OpenDocument(server, uri, readText(folder, "release.rpat")).result();
  expect(await server.notice("rpat/dependencies")).toMatchObject({
    uri,
    folders: [uriOf(folder, "pages")],
  });
});
