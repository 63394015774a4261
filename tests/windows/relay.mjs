// node relay.mjs COMMAND MESSAGES.json: speaks to `rpat lsp` over Windows' pipes. It sends each
// message, waits for the reply to each request, and prints every byte that the server wrote.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";

const [command, file] = process.argv.slice(2);
const server = spawn(process.execPath, [command, "lsp"], { stdio: ["pipe", "pipe", "inherit"] });
const closed = once(server, "close");
let written = Buffer.alloc(0);
server.stdout.on("data", (chunk) => (written = Buffer.concat([written, chunk])));

for (const message of JSON.parse(fs.readFileSync(file, "utf8"))) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  while ("id" in message && !written.includes(`"jsonrpc":"2.0","id":"${message.id}"`)) {
    await once(server.stdout, "data");
  }
}

[process.exitCode] = await closed;
fs.writeFileSync(1, written);
