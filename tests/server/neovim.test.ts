import { expect, test } from "vitest";
import { commandOutput, programPath, projectPath, readText, tempFolder } from "../helpers/index.ts";
import { ntds, twoModels } from "./workspace.ts";

test("Neovim gets diagnostics and hover from rpat lsp", () => {
  const cwd = tempFolder({
    "a.rpat": `data = { unit = "日😀", intervls = [${ntds.join(", ")}] }\n${twoModels}`,
    "check.lua": readText(projectPath("tests/server/neovim.lua")),
  });
  const env = {
    RPAT_BIN: programPath,
    XDG_CACHE_HOME: cwd,
    XDG_DATA_HOME: cwd,
    XDG_STATE_HOME: cwd,
  };
  const args = ["--headless", "--clean", "-n", "a.rpat", "-c", "luafile check.lua"];

  expect(JSON.parse(commandOutput("nvim", args, { cwd, env }))).toEqual({
    underlined: "intervls",
    message: expect.stringContaining("Did you mean `intervals`?") as string,
    hover: expect.stringContaining("**jelinski-moranda**: a hazard-rate model") as string,
  });
});
