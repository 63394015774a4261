// npm run generate:date-words: rewrites the table of the words in dates, from Unicode's CLDR and
// from Java, whose older names are the ones that Jira Server prints.
import fs from "node:fs";
import path from "node:path";
import { announce, capture, root, stop } from "../lib/shell.mjs";
import { ensureSystemPackages } from "../lib/system-packages.mjs";

const cldr = "/usr/share/unicode/cldr/common";
const output = "backend/data/text/date_word_table.cpp";

/**
 * The languages of Java's own locale data, which include Jira's. Thai is left out because its dates
 * count Buddhist years: 67 is 2024. All of CLDR's would make many more words ambiguous.
 */
const codes = (
  "en ar be bg ca cs da de el es et fi fr ga he hi hr hu id is it ja ko lt lv mk ms mt nl no pl " +
  "pt ro ru sk sl sq sr sv tr uk vi zh"
).split(" ");

/** @type {Record<string, string>} */
const synonyms = { nb: "no", nn: "no" };

/** @typedef {{language: string, kind: string, number: number, name: string}} Name */

/** In these, any three or more letters that start a month's name stand for it. */
const freelyShortened = ["en", "de", "es", "fr", "it", "nl", "pt"];

/**
 * In use, though neither source has them.
 * @type {Name[]}
 */
const otherNames = [
  { language: "de", kind: "month", number: 2, name: "Feber" },
  { language: "de", kind: "month", number: 3, name: "Mrz" },
  // Java 11 prints these.
  { language: "de", kind: "am", number: 0, name: "vorm." },
  { language: "de", kind: "pm", number: 0, name: "nachm." },
];

/**
 * The opening tag's attributes and the contents of each such element. None nests in its own kind.
 * @param {string} xml
 * @param {string} pattern
 */
function elements(xml, pattern) {
  const found = xml.matchAll(new RegExp(`<(${pattern})( [^>]*[^/])?>(.*?)</\\1>`, "gs"));
  return [...found].map(([, , attributes = "", contents = ""]) => ({
    type: /type="([^"]*)"/.exec(attributes)?.[1] ?? "",
    contents,
  }));
}

/**
 * The abbreviated and wide names. Narrow ones are single letters, which tell nothing.
 * @param {string} calendar
 * @param {string} element
 */
function namesOf(calendar, element) {
  return elements(calendar, `${element}Width`)
    .filter(({ type }) => type === "abbreviated" || type === "wide")
    .flatMap(({ contents }) => elements(contents, element));
}

/**
 * The words between the fields of the date patterns, as "de" in "d 'de' MMMM 'de' y".
 * @param {string} calendar
 */
function literalsOf(calendar) {
  return elements(calendar, "dateFormatLength|dateTimeFormatLength")
    .flatMap(({ contents }) => elements(contents, "pattern"))
    .flatMap(({ contents }) => [...contents.matchAll(/'[^']+'|[^\0-\x7F]+/g)])
    .flatMap(([literal]) => literal.match(/[\p{L}\p{M}]+/gu) ?? []);
}

/**
 * @param {string} file
 * @returns {Name[]}
 */
function cldrNames(file) {
  const language = file.split(/[_.]/)[0] ?? "";
  const xml = fs.readFileSync(path.join(cldr, "main", file), "utf8");
  const calendar = elements(xml, "calendar").find(({ type }) => type === "gregorian")?.contents;
  if (calendar === undefined) {
    return [];
  }

  /** @type {(kind: string, name: string, number?: number) => Name} */
  const named = (kind, name, number = 0) => ({ language, kind, number, name });
  return [
    ...namesOf(calendar, "month").map(({ type, contents }) => named("month", contents, +type)),
    ...namesOf(calendar, "day").map(({ contents }) => named("weekday", contents)),
    ...namesOf(calendar, "dayPeriod").map(({ type, contents }) => named(type, contents)),
    ...literalsOf(calendar).map((word) => named("filler", word)),
  ];
}

/**
 * @param {string} provider COMPAT is the data of Java 8 and before, and CLDR that of Java 9 on.
 * @returns {Name[]}
 */
function javaNames(provider) {
  const options = ["-Dfile.encoding=UTF-8", `-Djava.locale.providers=${provider}`];
  const lines = capture("java", [...options, path.join(import.meta.dirname, "JavaNames.java")]);
  if (!lines) {
    stop("Java 17 did not print its names.");
  }
  return lines.split("\n").map((line) => {
    const [language = "", kind = "", number = "", name = ""] = line.split("\t");
    return { language, kind, number: +number, name };
  });
}

/**
 * Lower case, with one space wherever the name has points, hyphens, spaces or digits.
 * @param {string} name
 */
function plain(name) {
  const words = name.normalize("NFC").replaceAll("İ", "i").toLowerCase();
  return words.replace(/[\s.\d\-\u200E\u200F]+/g, " ").trim();
}

/**
 * @param {Name[]} names
 * @param {(name: Name) => boolean} wanted
 */
function listOf(names, wanted) {
  const words = names.filter(wanted).map(({ name }) => plain(name));
  return [...new Set(words)].filter((word) => /^\p{L}/u.test(word)).sort();
}

/**
 * The month's names, and their beginnings that begin no other month's.
 * @param {string[]} words
 * @param {string[][]} months
 */
function withBeginnings(words, months) {
  const others = months.filter((month) => month !== words).flat();
  const beginnings = words
    .flatMap((word) => Array.from(word.slice(3), (_, i) => word.slice(0, i + 3)))
    .filter((beginning) => !others.some((other) => other.startsWith(beginning)));
  return [...new Set([...words, ...beginnings])].sort();
}

/**
 * One entry of the table.
 * @param {string} code
 * @param {Name[]} all
 * @param {Name[]} english What a locale prints where it has no names of its own.
 */
function entryOf(code, all, english) {
  const borrowed = new Set(code === "en" ? [] : english.map(({ name }) => name));
  const names = all.filter(({ language }) => (synonyms[language] ?? language) === code);
  const isNumbered = (/** @type {Name} */ { name }) => /\d/.test(name);
  const ofKind = (/** @type {string} */ kind) =>
    listOf(names, (name) => name.kind === kind && !borrowed.has(name.name));

  const months = Array.from({ length: 12 }, (_, i) =>
    listOf(names, (name) => name.kind === "month" && name.number === i + 1 && !isNumbered(name)),
  );
  const fields = [
    months
      .map((words) => (freelyShortened.includes(code) ? withBeginnings(words, months) : words))
      .map((words) => words.join("|"))
      .join(";"),
    listOf(names, (name) => name.kind === "month" && isNumbered(name)).join("|"),
    ...["weekday", "am", "pm", "filler"].map((kind) => ofKind(kind).join("|")),
  ];
  const language = new Intl.DisplayNames("en", { type: "language" }).of(code);
  return `    {"${language}",\n${fields.map((field) => `     "${field}"`).join(",\n")}},`;
}

ensureSystemPackages("generate");

const files = fs.readdirSync(path.join(cldr, "main")).filter((file) => {
  const language = file.split(/[_.]/)[0] ?? "";
  return codes.includes(synonyms[language] ?? language);
});
const names = [
  ...files.flatMap(cldrNames),
  ...javaNames("COMPAT"),
  ...javaNames("CLDR"),
  ...otherNames,
];
const english = cldrNames("en.xml");
const dtd = fs.readFileSync(path.join(cldr, "dtd/ldml.dtd"), "utf8");
const version = /cldrVersion CDATA #FIXED "(\d+)"/.exec(dtd)?.[1];

fs.writeFileSync(
  path.join(root, output),
  `// Written by \`npm run generate:date-words\`; do not edit.
//
// The names are those of Unicode's CLDR ${version}, and those that Java 17 prints. CLDR is Copyright (c)
// 1991-2022 Unicode, Inc., under the Unicode licence in THIRD-PARTY-NOTICES.txt.
#include "data/text/date_word_table.h"

#include <array>

namespace rpat::data {
namespace {

// clang-format off
constexpr std::array<DateLanguage, ${codes.length}> language_table{{
${codes.map((code) => entryOf(code, names, english)).join("\n")}
}};
// clang-format on

static_assert(language_table.size() <= LanguageSet{}.size());

} // namespace

std::span<const DateLanguage> date_languages() {
    return language_table;
}

} // namespace rpat::data
`,
);
announce(`Wrote ${output}`);
