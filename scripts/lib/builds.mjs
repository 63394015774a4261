import fs from "node:fs";
import path from "node:path";
import { announce, capture, cores, root, run } from "./shell.mjs";

/** @typedef {{folder: string, options: string[], wrapper?: string}} Build */

// Most of the compiler's time goes into libraries' headers, which a unity build reads less often.
// One file for each layer is the least work in all, and smaller ones rebuild sooner after an edit.
const smallUnits = ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=24"];
const wholeLayers = ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"];
const warnings = `-DRPAT_WERROR=${process.env.CI ? 1 : 0}`;
const clang = ["-DCMAKE_C_COMPILER=clang-14", "-DCMAKE_CXX_COMPILER=clang++-14"];
const checked = [
  ...wholeLayers,
  ...clang,
  "-DCMAKE_BUILD_TYPE=Sanitize",
  "-DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld",
  "-DRPAT_WERROR=ON",
];
// A Mac's standard library. Debian's libFuzzer, pugixml and uchardet still need libstdc++, which
// comes second so that exceptions are libc++'s. TSan cannot see inside Debian's libc++.
const libcxx = [
  "-DCMAKE_CXX_FLAGS=-stdlib=libc++",
  "-DCMAKE_CXX_STANDARD_LIBRARIES=-lc++ -l:libstdc++.so.6",
];

/** @satisfies {Record<string, Build>} */
export const builds = {
  release: { folder: "build", options: [...smallUnits, warnings] },
  wasm: { folder: "build-wasm", options: [...wholeLayers, warnings], wrapper: "emcmake" },
  address: {
    folder: "build-address",
    options: [...checked, ...libcxx, "-DRPAT_SANITIZE=address,undefined", "-DRPAT_FUZZERS=ON"],
  },
  thread: { folder: "build-thread", options: [...checked, "-DRPAT_SANITIZE=thread"] },
  // Never compiled. It gives clang-tidy one file for each layer.
  lint: {
    folder: "build-lint",
    options: [...wholeLayers, ...clang, "-DRPAT_FUZZERS=ON", "-DRPAT_PAGES=OFF"],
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
