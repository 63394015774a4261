// A virtual file system, kept in the folder that MIRROR_ROOT names. Its paths do not exist on the
// disk, so only the editor can read them. VS Code trusts every virtual scheme but this one, which is
// that of remote repositories.
/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads only CommonJS. */
const fs = require("node:fs");
const path = require("node:path");
const { Disposable, EventEmitter, FileChangeType, Uri, workspace } = require("vscode");

const scheme = "vscode-vfs";
const root = process.env.MIRROR_ROOT;
const stored = (uri) => Uri.file(path.join(root, uri.path));

exports.activate = () => {
  const changes = new EventEmitter();
  fs.watch(root, { recursive: true }, (event, name) => {
    const uri = Uri.from({ scheme, authority: "test", path: `/${name}` });
    const present = event === "rename" ? FileChangeType.Created : FileChangeType.Changed;
    const type = fs.existsSync(stored(uri).fsPath) ? present : FileChangeType.Deleted;
    changes.fire([{ type, uri }]);
  });

  const provider = {
    onDidChangeFile: changes.event,
    watch: () => Disposable.from(),
    stat: (uri) => workspace.fs.stat(stored(uri)),
    readDirectory: (uri) => workspace.fs.readDirectory(stored(uri)),
    readFile: (uri) => workspace.fs.readFile(stored(uri)),
    createDirectory: (uri) => workspace.fs.createDirectory(stored(uri)),
    writeFile: (uri, bytes) => workspace.fs.writeFile(stored(uri), bytes),
    delete: (uri, options) => workspace.fs.delete(stored(uri), options),
    rename: (from, to, options) => workspace.fs.rename(stored(from), stored(to), options),
  };
  workspace.registerFileSystemProvider(scheme, provider, { isCaseSensitive: true });
};
