// Finds the diagnostic codes in the C++ sources, and those that no test names.
import fs from "node:fs";
import { readText } from "../helpers/folders.ts";

/** Comments, strings (raw ones too), characters, words and numbers, operators. */
const cppToken =
  /\/\/.*|\/\*[^]*?\*\/|R"(\w*)\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\d[\w']*|\w+|[=!]=|\S/g;
const commentOrText =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/g;
const codeLiteral = /^"[a-z][a-z0-9-]*"$/;

function sourcesIn(folder: string, name: RegExp): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => name.test(file))
    .map((file) => readText(folder, file));
}

function withoutComments(source: string, token: RegExp): string[] {
  return (source.match(token) ?? []).filter((text) => !/^\/[/*]/.test(text));
}

function depthChange(token: string): number {
  return Number("([{".includes(token)) - Number(")]}".includes(token));
}

/** The tokens from `start` up to the bracket that closes around them. */
function enclosed(tokens: string[], start: number): string[] {
  const rest = tokens.slice(start);
  let depth = 0;
  const end = rest.findIndex((token) => (depth += depthChange(token)) < 0);
  return end < 0 ? rest : rest.slice(0, end);
}

/** Those tokens, split at each `separator` outside further brackets. */
function itemsFrom(tokens: string[], start: number, separator = ","): string[][] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const token of enclosed(tokens, start)) {
    depth += depthChange(token);
    if (depth === 0 && token === separator) {
      items.push([]);
    } else {
      items.at(-1)?.push(token);
    }
  }
  return items;
}

/** An argument or initialiser. A designated one has no position, and is read as an assignment. */
function itemAt(tokens: string[], start: number, position: number): string[] {
  const item = itemsFrom(tokens, start)[position] ?? [];
  return item[0] === "." ? [] : item;
}

/** For each function with a parameter `code`, and each struct with such a member, its position. */
function codePositions(files: string[][]): Map<string, number> {
  const positions = new Map<string, number>();
  const declaresCode = (item: string[]): boolean =>
    /\bstring(_view| &)? code\b/.test(item.join(" "));
  for (const tokens of files) {
    tokens.forEach((name, at) => {
      const isStruct = tokens[at - 1] === "struct" && tokens[at + 1] === "{";
      if (isStruct || (tokens[at + 1] === "(" && /^\w+$/.test(name))) {
        const position = itemsFrom(tokens, at + 2, isStruct ? ";" : ",").findIndex(declaresCode);
        if (position >= 0) {
          positions.set(name, position);
        }
      }
    });
  }
  return positions;
}

/** What the token at `at` gives as a code: by a call, an initialiser list or an assignment. */
function codeExpression(tokens: string[], at: number, positions: Map<string, number>): string[] {
  const [name = "", next, afterNext] = tokens.slice(at, at + 3);
  if (/(^|_)code$/.test(name) && next === "=") {
    const [statement = []] = itemsFrom(tokens, at + 2, ";");
    return itemsFrom(statement, 0)[0] ?? [];
  }
  const position = positions.get(name);
  const opens = next === "(" || next === "{";
  if (position === undefined || tokens[at - 1] === "struct" || !(opens || afterNext === "{")) {
    return [];
  }
  return itemAt(tokens, at + (opens ? 2 : 3), position);
}

/** The codes in `return {...}`, if a function that returns a struct with a code starts at `at`. */
function returnedCodes(tokens: string[], at: number, positions: Map<string, number>): string[] {
  const position = positions.get(tokens[at] ?? "");
  if (position === undefined || tokens[at + 2] !== "(") {
    return [];
  }
  const brace = at + 4 + enclosed(tokens, at + 3).length;
  const body = tokens[brace] === "{" ? enclosed(tokens, brace + 1) : [];
  return body.flatMap((token, index) =>
    token === "return" && body[index + 1] === "{" ? itemAt(body, index + 2, position) : [],
  );
}

/** Every literal that the sources under `backend` use as a code. */
export function raisedCodes(backend: string): string[] {
  const files = sourcesIn(backend, /\.(cpp|h)$/).map((text) => withoutComments(text, cppToken));
  const positions = codePositions(files);
  const literals = files
    .flatMap((tokens) =>
      tokens.flatMap((_, at) => [
        ...codeExpression(tokens, at, positions),
        ...returnedCodes(tokens, at, positions),
      ]),
    )
    .filter((token) => codeLiteral.test(token));
  return [...new Set(literals)].map((literal) => literal.slice(1, -1)).sort();
}

/** Those of `codes` that no test under `tests` expects: as a string, or as the end of an outcome. */
export function untestedCodes(codes: string[], tests: string): string[] {
  const texts = sourcesIn(tests, /(_test\.cpp|\.test\.ts)$/).flatMap((source) =>
    withoutComments(source, commentOrText),
  );
  // "error CODE" and "!CODE" are how tests/data/outcome.h writes a load, and "[CODE]" the terminal.
  const named = texts.flatMap((text) => [
    text.slice(1, -1),
    ...(text.match(/(?<=^.error |!|\[)[a-z][a-z0-9-]*/g) ?? []),
  ]);
  const expected = new Set(named);
  return codes.filter((code) => !expected.has(code));
}
