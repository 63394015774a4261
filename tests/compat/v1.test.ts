import { expect, onTestFinished, test } from "vitest";
import { readText } from "../helpers/index.ts";
import { LspProcess, OpenDocument, uriOf } from "../server/lsp-process.ts";
import { Served } from "../server/serve-process.ts";
import { testRelease } from "./release.ts";

const { checkout, checkRequests } = testRelease("v1");

test("the language server keeps its requests and notifications", async () => {
  const folder = checkout();
  const server = new LspProcess();
  onTestFinished(async () => void (await server.shutDown()));
  await server.initialize(folder, { initializationOptions: { restricted: false } });
  await checkRequests(server, folder);

  const uri = uriOf(folder, "counts.rpat");
  const document = new OpenDocument(server, uri, readText(folder, "counts.rpat"));
  expect((await document.result()).data?.failures).toBe(36);
  expect(await server.notice("rpat/dependencies")).toMatchObject({
    uri,
    files: [uriOf(folder, "counts.csv")],
  });
});

test("rpat serve keeps them too, over WebSocket and POST", async () => {
  const folder = checkout();
  const served = await Served.start(folder);
  const [client] = await served.connect();
  await checkRequests(client, folder);

  const uri = uriOf(folder, "counts.rpat");
  await client.request("rpat/watch", { uri });
  expect(await client.resultWith(36)).toMatchObject({ uri, version: null });
  expect(await served.call("rpat/analyze", { uri })).toHaveProperty("result.data.failures", 36);
});
