// The page of `rpat serve`, which follows a file on disk.
import { messageOf } from "../../../engine/system.ts";
import { choicesInTab } from "../choices";
import { type Display, nextDisplay } from "../display";
import { elementById, html } from "../dom";
import { browserHost } from "../host";
import { Page } from "../page/page";
import { type Result, titleOf } from "../result";
import { RpcSocket } from "../socket";

interface ServedFile {
  uri: string;
  name: string;
}

const address = new URL(location.href);
const picker = html("select", { id: "file" });
const state = html("span", { class: "connection", role: "status" }, "Connecting");
const toolbar = html(
  "nav",
  { class: "toolbar" },
  html("label", { for: "file" }, "Analysis"),
  picker,
  state,
);
const root = html("div");
elementById("app").replaceChildren(toolbar, root);

const displays = new Map<string, Display>();
let files: ServedFile[] = [];
let followed: ServedFile | undefined;
let page = new Page(root, browserHost);

function rpcAddress(): string {
  const url = new URL("/rpc", address);
  url.protocol = address.protocol === "https:" ? "wss:" : "ws:";
  url.searchParams.set("token", address.searchParams.get("token") ?? "");
  return url.href;
}

function showFollowed(): void {
  const display = followed && displays.get(followed.uri);
  if (display) {
    document.title = `${display.result.summary.label}: ${titleOf(display.result)}`;
    page.show(display);
  }
}

function showFailure(error: unknown): void {
  page.notice(messageOf(error));
}

async function follow(name: string): Promise<void> {
  const file = files.find((candidate) => candidate.name === name);
  if (file?.uri !== followed?.uri) {
    page.dispose();
    page = new Page(root, browserHost, choicesInTab(name));
    page.notice(`Analysing ${name}…`);
  }

  followed = file;
  picker.value = name;
  if (!file) {
    throw new Error(`The served folder has no analysis named ${name}.`);
  }

  address.searchParams.set("file", name);
  history.replaceState(null, "", address);
  showFollowed();
  await socket.request("rpat/watch", { uri: file.uri });
}

async function start(): Promise<void> {
  ({ files } = await socket.request<{ files: ServedFile[] }>("rpat/files", {}));
  picker.replaceChildren(...files.map(({ name }) => html("option", { value: name }, name)));

  const name = address.searchParams.get("file") ?? files[0]?.name;
  if (name === undefined) {
    throw new Error(
      "The served folder has no .rpat file. Write one with `rpat init`, then reload.",
    );
  }
  await follow(name);
}

function showConnection(live: boolean): void {
  state.textContent = live ? "Live" : "Offline";
  state.classList.toggle("live", live);
  picker.disabled = !live;
}

const socket = new RpcSocket(rpcAddress(), {
  opened() {
    showConnection(true);
    start().catch(showFailure);
  },
  closed() {
    showConnection(false);
    page.notice("No connection to rpat serve. If it was restarted, open the address it printed.");
  },
  notified(method, params) {
    if (method === "rpat/result") {
      const { uri, result } = params as { uri: string; result: Result };
      displays.set(uri, nextDisplay(displays.get(uri), result));
      showFollowed();
    }
  },
});

picker.addEventListener("change", () => {
  follow(picker.value).catch(showFailure);
});
