// The module's calls, which are lists of byte strings, as calls of a `System`.
import { decode } from "./decode.ts";
import type { System } from "./system.ts";

export type Value = Uint8Array | string | number | boolean;

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function textOf(bytes: Uint8Array | undefined): string {
  return decoder.decode(bytes);
}

function runProcess(system: System, [input = new Uint8Array(), ...words]: Uint8Array[]): Value[] {
  const [limit, hidden = "", program = "", ...args] = words.map(textOf);
  const request = { program, args, input, hidden: hidden.split("="), outputLimit: Number(limit) };
  const { status, output, errors } = system.run(request);
  return [status ?? "", output, errors];
}

export function systemCall(system: System, name: string, values: Uint8Array[]): Value[] {
  const [first = new Uint8Array(), second = new Uint8Array()] = values;
  switch (name) {
    case "pathStyle":
      return [system.pathStyle];
    case "absolutePath":
    case "realPath":
    case "read":
      return [system[name](textOf(first))];
    case "status": {
      const { kind, size, stamp, identity } = system.status(textOf(first));
      return [kind, size, stamp, identity];
    }
    case "list":
      return system.list(textOf(first)).flatMap((each) => [each.name, each.isFolder, each.isLink]);
    case "write":
      system.write(textOf(first), second);
      return [];
    case "makeFolders":
      system.makeFolders(textOf(first));
      return [];
    case "run":
      return runProcess(system, values);
    case "isRunning":
      return [system.isRunning(Number(textOf(first)))];
    case "decode":
      return decode(textOf(first), second);
    case "environment":
      return [system.environment(textOf(first)) ?? ""];
    case "output":
    case "errors":
      system[name](first);
      return [];
    default:
      throw new Error(`the module made the unknown call "${name}"`);
  }
}
