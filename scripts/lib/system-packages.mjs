import fs from "node:fs";
import { announce, capture, run, stop } from "./shell.mjs";

/** Debian 12's names, by what they are needed for. */
const packages = {
  build: [
    "catch2",
    "cmake",
    "dpkg-dev",
    "g++",
    "libboost-dev",
    "libcli11-dev",
    "libdeflate-dev",
    "libeigen3-dev",
    "libfast-float-dev",
    "libhowardhinnant-date-dev",
    "libmd-dev",
    "libpugixml-dev",
    "libtomlplusplus-dev",
    "libuchardet-dev",
    "libutf8proc-dev",
    "ninja-build",
    "nlohmann-json3-dev",
  ],
  wasm: ["emscripten"],
  package: ["file"],
  // make, pkg-config and python3 build the native modules of the VS Code that the tests drive, and time
  // measures the memory of benchmarks.
  test: ["chromium", "fonts-dejavu-core", "git", "make", "neovim", "pkg-config", "python3", "time"],
  windows: ["wine", "wine64"],
  lint: ["clang-14", "clang-format-14", "clang-tidy-14"],
  generate: ["openjdk-17-jdk-headless", "unicode-cldr-core"],
  sanitize: [
    "clang-14",
    "libc++-14-dev",
    "libc++abi-14-dev",
    "libclang-rt-14-dev",
    "lld-14",
    "llvm-14",
  ],
};

function isDebian12() {
  const release = fs.existsSync("/etc/os-release")
    ? fs.readFileSync("/etc/os-release", "utf8")
    : "";
  return /^ID=debian$/m.test(release) && /^VERSION_ID="12"$/m.test(release);
}

/**
 * All of them on a system without dpkg.
 * @param {string[]} names
 */
function missingAmong(names) {
  const format = "--showformat=${Package} ${db:Status-Status}\n";
  const lines = capture("dpkg-query", ["--show", format, ...names])?.split("\n") ?? [];
  return names.filter((name) => !lines.includes(`${name} installed`));
}

/** @param {string[]} names */
function installWithApt(names) {
  const install = ["install", "--yes", "--no-install-recommends", ...names];
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && capture("sudo", ["--version"]) === undefined) {
    stop(`There is no sudo here. As root, run:\n  apt-get update && apt-get ${install.join(" ")}`);
  }

  for (const args of [["update"], install]) {
    const apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
    run(isRoot ? "env" : "sudo", isRoot ? apt : ["env", ...apt]);
  }
}

/**
 * Installs what is missing on Debian 12, and lists it on any other system.
 * @param {(keyof typeof packages)[]} purposes
 */
export function ensureSystemPackages(...purposes) {
  const missing = missingAmong([...new Set(purposes.flatMap((purpose) => packages[purpose]))]);
  if (missing.length === 0) {
    return;
  }

  if (isDebian12()) {
    announce(`Installing Debian packages: ${missing.join(" ")}`);
    installWithApt(missing);
  } else {
    announce("This is not Debian 12, so no system package is installed for you");
    console.log(`The next steps need your system's equivalents of:\n  ${missing.join(" ")}`);
  }
}
