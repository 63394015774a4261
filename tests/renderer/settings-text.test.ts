import { expect, test } from "vitest";
import {
  dataFilters,
  withFiles,
  withOpening,
  withoutDataFilters,
} from "../../vscode-extension/standalone/settings-text.ts";

const filter = 'where = { Type = ["C# bug"] }';
const backlog = '[backlog]\nwhere = { Priority = "Blocker" }\n';
const settings = (rest: string) => `[data]\nfile = "a.csv"\n${rest}\n${backlog}`;

test.each(['"a.csv"', "'a.csv'", '["a.csv", "b].csv"]', '[\n  "a.csv", # first\n  "b.csv",\n]'])(
  "the files replace %j, and a comment after it stays",
  (value) => {
    expect(withFiles(`[data]\nfile = ${value} # see "x"\nid = "a"\n`, ["10.csv", "9.csv"])).toBe(
      '[data]\nfile = [\n  "9.csv",\n  "10.csv",\n] # see "x"\nid = "a"\n',
    );
  },
);

test("only the filters of [data] count, without their comments", () => {
  expect(dataFilters(settings(`${filter}  # 12 rows\n`))).toBe(`${filter}\n`);
  expect(withoutDataFilters(settings(`${filter}\n`))).toBe(settings(""));
});

test.each(["", "# One page.\n", "# One page.\n#\n# Of many.\n\n"])(
  "a new opening takes the place of %j",
  (old) => {
    expect(withOpening(`${old}[data] # kept\n`, "Pages.")).toBe("# Pages.\n\n[data] # kept\n");
  },
);
