// Ending a server's process. These need no VS Code.
import { once } from "node:events";
import { expect, test } from "vitest";
import { ServerProcess } from "../../vscode-extension/src/desktop/server-process.ts";

const hang = 'process.on("SIGTERM", () => {}); fs.writeSync(1, "up"); for (;;);';

async function start(command: string, ...args: string[]) {
  const server = new ServerProcess({ command, args }, undefined);
  const closed = once(server.child, "close");
  await once(server.child.stdout, "data");
  return { server, closed };
}

test("a server that ends in time is not killed", async () => {
  const { server, closed } = await start("sh", "-c", "echo up; read line; exit 3");
  const ending = server.end(30_000);
  server.child.stdin.end();
  await ending;

  expect(await closed).toEqual([3, null]);
});

test("a hung server is killed, and so is one behind a script", async () => {
  // The pipes close only when the script and its child are both gone.
  const { server, closed } = await start("sh", "-c", '"$0" -e "$1"; exit', process.execPath, hang);
  await server.end(0);

  expect(await closed).toEqual([null, "SIGKILL"]);
});

test("a program that cannot be run says why", async () => {
  const server = new ServerProcess({ command: "./no-such-program", args: [] }, undefined);

  await expect(server.started).rejects.toThrow("ENOENT");
  await server.end(0);
});
