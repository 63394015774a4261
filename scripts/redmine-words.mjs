// node scripts/redmine-words.mjs LOCALES: rewrites the table of Redmine's translations.
// LOCALES is Redmine's config/locales. Debian's package has it in usr/share/redmine.
import fs from "node:fs";
import path from "node:path";
import { root, stop } from "./lib/shell.mjs";

/** By their names in C++, the keys in Redmine's locale files. */
const wanted = {
  tracker: ["field_tracker"],
  subject: ["field_subject"],
  status: ["field_status"],
  priority: ["field_priority"],
  category: ["field_category"],
  author: ["field_author"],
  assignee: ["field_assigned_to"],
  created: ["field_created_on"],
  closed: ["field_closed_on"],
  other_dates: ["field_updated_on", "field_start_date", "field_due_date"],
  bug: ["default_tracker_bug"],
  feature: ["default_tracker_feature"],
  support: ["default_tracker_support"],
  open_statuses: ["new", "in_progress", "feedback"].map((name) => `default_issue_status_${name}`),
  resolved_status: ["default_issue_status_resolved"],
  closed_status: ["default_issue_status_closed"],
  rejected_status: ["default_issue_status_rejected"],
  high_priority: ["default_priority_high"],
  urgent_priorities: ["default_priority_urgent", "default_priority_immediate"],
};

/** @param {string} file */
function plainEntries(file) {
  const entries = fs.readFileSync(file, "utf8").matchAll(/^ {2}(\w+): +(["']?)(.+?)\2\s*$/gm);
  return new Map([...entries].map(([, key, , text]) => [key, text]));
}

/**
 * @param {string} name
 * @param {string[]} words
 */
function constant(name, words) {
  const lines = [""];
  for (const word of words) {
    if (Buffer.byteLength(`${lines.at(-1)}${word}`) > 90) {
      lines.push("");
    }
    lines[lines.length - 1] += `${word}|`;
  }
  const literals = lines.map((line) => `\n    ${JSON.stringify(line)}`).join("");
  return `inline constexpr std::string_view ${name} =${literals};\n`;
}

const folder = process.argv[2] ?? stop("Name Redmine's config/locales folder.");
const english = plainEntries(path.join(folder, "en.yml"));
const locales = fs
  .readdirSync(folder)
  .sort()
  .map((file) => plainEntries(path.join(folder, file)));

const constants = Object.entries(wanted).map(([name, keys]) => {
  const translations = keys.flatMap((key) =>
    locales.flatMap((locale) => locale.get(key) ?? []).filter((word) => word !== english.get(key)),
  );
  return constant(name, [...new Set(translations)]);
});

fs.writeFileSync(
  path.join(root, "backend/data/detection/redmine_words.h"),
  `// What Redmine calls its columns and default values in languages other than English.
// Written by scripts/redmine-words.mjs from ${locales.length} locale files of Redmine's translators.
#pragma once

#include <string_view>

// clang-format off
namespace rpat::data::redmine {

${constants.join("\n")}
} // namespace rpat::data::redmine
// clang-format on
`,
);
