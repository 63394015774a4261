import { expect, test } from "vitest";
import { programPath, rpat, rpatOutput, runCommand } from "../helpers/index.ts";

const commands = "run fit init report check snapshot diff simulate lsp serve schema reference";

test("--version names the program and its version", () => {
  expect(rpatOutput(["--version"])).toMatch(/^rpat \d+\.\d+\.\d+\n$/);
});

test.each(commands.split(" "))("%s is listed, and has its own help", (command) => {
  expect(rpatOutput(["--help"])).toMatch(new RegExp(`^  ${command} +\\w`, "m"));
  expect(rpatOutput([command, "--help"])).toContain(`Usage: rpat ${command}`);
});

test.each([
  [[], "Usage: rpat"],
  [["chek", "."], "Did you mean `rpat check`?"],
  [["bugs.csv"], "Did you mean `rpat run bugs.csv`?"],
  [["--colour"], "--colour"],
  [["run"], "FILE is required"],
  [["run", "a.rpat", "--format", "sarif"], "rpat run --help"],
  [["report", "a.rpat"], "--output is required"],
  [["serve", "--port", "70000"], "--port"],
])("rpat %j is a usage error", (args, message) => {
  expect(rpat(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test.each(["--help", "run samples/ntds.rpat", "check samples/ntds.rpat"])(
  "rpat %s fails when its output cannot be written",
  (args) => {
    const { status, stderr } = runCommand("sh", ["-c", `"$0" ${args} > /dev/full`, programPath]);
    expect(stderr).toContain("No space left on device");
    expect(status).toBe(2);
  },
);
