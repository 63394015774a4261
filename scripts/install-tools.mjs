// Installs the npm packages of the tests and of the extension, unless they are there.
import { ensureNodePackages, extensionFolder } from "./lib/node-packages.mjs";
import { root } from "./lib/shell.mjs";

ensureNodePackages(root);
ensureNodePackages(extensionFolder);
