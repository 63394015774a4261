// npm run build:engine
import { buildEngine } from "./lib/engine.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

ensureSystemPackages("build", "wasm");
buildEngine();
