// The extension's handling of paths, by Windows' rules too. These need no VS Code.
import path from "node:path";
import { describe, expect, test } from "vitest";
import { candidatesFor } from "../../vscode-extension/src/desktop/candidates.ts";
import { isAbsolutePath, keyOf, pathFrom, stemOf } from "../../vscode-extension/src/places.ts";
import { Mounts } from "../../vscode-extension/src/virtual/mounts.ts";

function place(uri: string) {
  const [, scheme, authority, path, query = ""] = /^(.+?):\/\/([^/]*)([^?]*)(?:\?(.*))?$/.exec(
    uri,
  )!;
  return { scheme, authority, path, query };
}

test.each([
  ["file:///C:/Work/Bugs.csv", "file:///c:/work/bugs.CSV", true, true],
  ["file:///C:/work/", "file:///c:/work", false, true],
  ["file://SERVER/share/a.csv", "file://server/share/a.csv", false, true],
  ["file:///work/Bugs.csv", "file:///work/bugs.csv", false, false],
  ["file:///c:/a.csv", "file:///d:/a.csv", true, false],
  ["repo://host/a.csv?main", "repo://host/a.csv?old", true, false],
])("%s and %s, ignoring case %s, are the same: %s", (a, b, ignoreCase, same) => {
  expect(keyOf(place(a), ignoreCase) === keyOf(place(b), ignoreCase)).toBe(same);
});

test.each([
  ["file:///C:/Work", "file:///c:/work/data/A.csv", true, "data/A.csv"],
  ["file:///c:/", "file:///c:/a.csv", true, "a.csv"],
  ["file:///c:/work/in", "file:///c:/work/out/a.csv", true, "../out/a.csv"],
  ["file:///c:/work", "file:///d:/work/a.csv", true, "d:/work/a.csv"],
  ["file:///c:/work", "file://server/share/a.csv", true, "//server/share/a.csv"],
  ["file://server/share/work", "file://SERVER/Share/a.csv", true, "../a.csv"],
  ["file://server/share", "file://server/other/a.csv", true, "//server/other/a.csv"],
  ["file:///Work", "file:///work/a.csv", false, "../work/a.csv"],
  ["repo://host/one/two", "repo://host/three/a.csv", false, "../../three/a.csv"],
  ["repo://host/work", "file:///work/a.csv", false, undefined],
])("from %s, %s has the right name", (folder, file, ignoreCase, name) => {
  expect(pathFrom(place(folder), place(file), ignoreCase)).toBe(name);
});

test("absolute paths and stems", () => {
  const paths = ["/a", "C:/a", "c:\\a", "\\\\server\\share", "a/b", "c:a", ""];
  expect(paths.filter(isAbsolutePath)).toEqual(paths.slice(0, 4));
  const stems = ["file:///c:/v1.2/a.b.csv", "file:///v1.2/bugs", "file:///.rpat"].map(place);
  expect(stems.map(stemOf)).toEqual(["a.b", "bugs", ".rpat"]);
});

test("each place on any file system has a path of its own, which leads back to it", () => {
  const mounts = new Mounts(place("repo://host/work?main"));
  const places = [
    "repo://host/work/a.csv?main",
    "repo://host/work/a.csv?old",
    "repo://host/~1/work/a.csv?main",
    "file:///c:/work/a.csv",
    "file://server/share/a.csv",
  ].map(place);
  const paths = places.map((each) => mounts.pathOf(each));

  expect(paths[0]).toBe("/work/a.csv");
  expect(paths.map((each) => mounts.placeOf(each))).toEqual(places);
});

describe("rpat.path on Windows", () => {
  const machine = {
    path: path.win32,
    home: "C:\\Users\\me",
    folder: "\\\\server\\share\\work",
    searchPath: 'C:\\tools;.;bin;"D:\\Program Files\\rpat"',
  };

  test.each([
    ["rpat", ["C:\\tools\\rpat.exe", "D:\\Program Files\\rpat\\rpat.exe"]],
    ["~/bin/rpat.EXE", ["C:\\Users\\me\\bin\\rpat.EXE"]],
    ["${workspaceFolder}/build\\rpat", ["\\\\server\\share\\work\\build\\rpat.exe"]],
    ["..\\rpat.exe", ["\\\\server\\share\\rpat.exe"]],
    ["d:/rpat.exe", ["d:\\rpat.exe"]],
  ])("%s", (setting, files) => {
    expect(candidatesFor(setting, machine)).toEqual(files);
  });
});
