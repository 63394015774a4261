// Needs the packages in dist/, which `npm test` and `npm run package` make.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { commandOutput, projectPath, readText, rpatOutput, tempFolder } from "../helpers/index.ts";

const systemLibraries = /^(linux-vdso|libc|libm|\/.*\/ld-linux[^.]*)\.so/;

function packageFile(suffix: string): string {
  const version = rpatOutput(["--version"]).trim().split(" ")[1];
  const names = fs.readdirSync(projectPath("dist"));
  const name = names.find((found) => found.includes(version) && found.endsWith(suffix));
  return projectPath("dist", name ?? `rpat${suffix}`);
}

function expectMainJob(program: string): void {
  const cwd = tempFolder({ "ntds.rpat": readText(projectPath("samples/ntds.rpat")) });
  const expected = rpatOutput(["run", "ntds.rpat"], { cwd });

  expect(commandOutput(program, ["run", "ntds.rpat"], { cwd })).toBe(expected);
  commandOutput(program, ["report", "ntds.rpat", "-o", "out"], { cwd });
  expect(readText(cwd, "out/report.html")).toContain("<script>");
}

function expectOwnLibraries(program: string, folder: string): void {
  const libraries = commandOutput("ldd", [program]).trim().split(/\n\s*/);
  expect(libraries.filter((line) => !systemLibraries.test(line) && !line.includes(folder))).toEqual(
    [],
  );
}

function expectLicences(folder: string): void {
  expect(readText(folder, "LICENSE")).toContain("The rpat authors");
  expect(readText(folder, "THIRD-PARTY-NOTICES.txt")).toContain("toml++");
  expect(readText(folder, "THIRD-PARTY-NOTICES-JS.txt")).toContain("@observablehq/plot");
}

function expectInstallation(prefix: string): void {
  expectMainJob(path.join(prefix, "bin/rpat"));
  expectLicences(path.join(prefix, "share/doc/rpat"));
}

test("cmake --install", () => {
  const prefix = tempFolder();
  commandOutput("cmake", ["--install", "build", "--prefix", prefix]);
  expectInstallation(prefix);
});

test("the .tar.gz, which needs only the C library", () => {
  const prefix = tempFolder();
  commandOutput("tar", ["-xzf", packageFile(".tar.gz"), "-C", prefix, "--strip-components=1"]);
  expectInstallation(prefix);
  expectOwnLibraries(path.join(prefix, "bin/rpat"), prefix);
});

test.skipIf(!fs.existsSync("/etc/debian_version"))("the .deb", () => {
  const root = tempFolder();
  commandOutput("dpkg-deb", ["--extract", packageFile(".deb"), root]);
  expectInstallation(path.join(root, "usr"));
  expect(commandOutput("dpkg-deb", ["--field", packageFile(".deb"), "Depends"])).toContain("libc6");
});

test("the VSIX's program, which needs only the C library", () => {
  const cwd = tempFolder();
  commandOutput("cmake", ["-E", "tar", "xf", packageFile(".vsix")], { cwd });
  const bin = path.join(cwd, "extension/bin", `${process.platform}-${process.arch}`);

  expectMainJob(path.join(bin, "rpat"));
  expectOwnLibraries(path.join(bin, "rpat"), cwd);
  expectLicences(bin);
});

test("the VSIX is for every platform and the browser, and its engine runs", () => {
  const cwd = tempFolder();
  commandOutput("cmake", ["-E", "tar", "xf", packageFile(".vsix")], { cwd });
  const manifest = readText(cwd, "extension.vsixmanifest");

  expect(manifest).not.toContain("TargetPlatform");
  expect(manifest).toMatch(/ExtensionKind" Value="workspace,web"/);
  expect(commandOutput(process.execPath, ["extension/engine/rpat.mjs", "--version"], { cwd })).toBe(
    rpatOutput(["--version"]),
  );
});
