import fs from "node:fs";
import path from "node:path";
import { announce, capture, cores, root, run } from "./shell.mjs";

/** @typedef {{folder: string, options: string[], wrapper?: string}} Build */

// Most of the compiler's time goes into libraries' headers, which a unity build reads less often.
const unity = ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=24"];
const warnings = `-DRPAT_WERROR=${process.env.CI ? 1 : 0}`;
const clang = ["-DCMAKE_C_COMPILER=clang-14", "-DCMAKE_CXX_COMPILER=clang++-14"];
const checked = [...unity, ...clang, "-DCMAKE_BUILD_TYPE=Sanitize", "-DRPAT_WERROR=ON"];

/** @satisfies {Record<string, Build>} */
export const builds = {
  release: { folder: "build", options: [...unity, warnings] },
  wasm: { folder: "build-wasm", options: [...unity, warnings], wrapper: "emcmake" },
  address: {
    folder: "build-address",
    options: [...checked, "-DRPAT_SANITIZE=address,undefined", "-DRPAT_FUZZERS=ON"],
  },
  thread: { folder: "build-thread", options: [...checked, "-DRPAT_SANITIZE=thread"] },
  // Never compiled. It gives clang-tidy one file for each layer.
  lint: {
    folder: "build-lint",
    options: [
      ...clang,
      "-DCMAKE_UNITY_BUILD=ON",
      "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
      "-DRPAT_FUZZERS=ON",
      "-DRPAT_PAGES=OFF",
    ],
  },
};

/**
 * A folder that is already configured keeps its settings.
 * @param {Build} build
 */
export function configure({ folder, options, wrapper }) {
  const configured = ["build.ninja", "Makefile"].some((name) =>
    fs.existsSync(path.join(root, folder, name)),
  );
  const hasNinja = capture("ninja", ["--version"]) !== undefined;
  const fresh = configured ? [] : [...(hasNinja ? ["-G", "Ninja"] : []), ...options];
  const args = ["-S", ".", "-B", folder, ...fresh];
  run(wrapper ?? "cmake", wrapper ? ["cmake", ...args] : args, { quiet: true });
}

/**
 * @param {Build} build
 * @param {string[]} targets Everything, if there are none.
 */
export function compile(build, targets = []) {
  announce(`Building ${targets.join(", ") || "everything"} in ${build.folder}/`);
  configure(build);
  const chosen = targets.length > 0 ? ["--target", ...targets] : [];
  run("cmake", ["--build", build.folder, "--parallel", String(cores), ...chosen]);
}

/**
 * Fills a folder with the release build's program and its licences.
 * @param {string} folder
 */
export function stageProgram(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  const install = ["--install", builds.release.folder, "--component", "editor", "--strip"];
  run("cmake", [...install, "--prefix", folder], { quiet: true });
}

/**
 * The arguments that make ctest run the tests of some layers, or of all.
 * @param {Build} build
 * @param {string[]} layers
 */
export function ctestArguments(build, layers = []) {
  const chosen = layers.length > 0 ? ["--tests-regex", `^(${layers.join("|")})(-reference)?$`] : [];
  const always = [
    "--output-on-failure",
    "--no-tests=error",
    "--timeout",
    "900",
    "--parallel",
    String(cores),
  ];
  return ["--test-dir", build.folder, ...always, ...chosen];
}
