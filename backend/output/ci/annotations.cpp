#include "output/ci/annotations.h"

#include "core/folders.h"
#include "core/paths.h"
#include "core/uri.h"
#include "core/version.h"
#include "output/ci/sarif_rules.h"
#include "output/escape.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace rpat {
namespace {

std::string path_in_workspace(const std::string& file, const std::string& workspace) {
    std::string path = normal_path(file);
    if (workspace.empty()) {
        return path;
    }
    return path_below(resolve_path(generic_path(workspace)), resolve_path(path)).value_or(path);
}

/// The runner decodes %25 in a message, and also %3A and %2C in a property.
std::string workflow_text(std::string_view text, std::string_view special) {
    std::string encoded;
    for (const char character : escape_terminal(text)) {
        if (special.find(character) != std::string_view::npos) {
            encoded += fmt::format("%{:02X}", static_cast<unsigned char>(character));
        } else {
            encoded += character;
        }
    }
    return encoded;
}

std::string workflow_command(const Diagnostic& diagnostic, const std::string& workspace) {
    std::string place =
        "file=" + workflow_text(path_in_workspace(diagnostic.file, workspace), "%:,");
    if (diagnostic.range) {
        const auto& [start, end] = *diagnostic.range;
        place += fmt::format(",line={},endLine={}", start.line + 1, end.line + 1);
        // GitHub takes columns only within one line, and counts the last one in.
        if (start.line == end.line) {
            place += fmt::format(",col={},endColumn={}", start.character + 1,
                                 std::max(end.character, start.character + 1));
        }
    }

    const std::string_view command =
        diagnostic.severity == Severity::Info ? "notice" : severity_name(diagnostic.severity);
    return fmt::format("::{} {},title=rpat {}::{}\n", command, place, diagnostic.code,
                       workflow_text(diagnostic.message, "%"));
}

std::string sarif_uri(const std::string& path) {
    return root_of(path).empty() ? percent_encoded_path(path) : uri_of_path(path);
}

/// SARIF reads "{0}" as a placeholder and "[text](target)" as a link.
std::string sarif_text(std::string_view message) {
    std::string text;
    for (std::size_t i = 0; i < message.size(); ++i) {
        const char character = message[i];
        if (character == '{' || character == '}') {
            text += character;
        } else if (message.substr(i).starts_with("](")) {
            text += '\\';
        }
        text += character;
    }
    return text;
}

Json sarif_descriptor(const std::string& id) {
    const SarifRule rule = sarif_rule(id);
    Json descriptor{{"id", id}};
    descriptor["shortDescription"]["text"] = rule.short_description;
    descriptor["fullDescription"]["text"] = rule.full_description;
    descriptor["help"]["text"] = rule.help;
    return descriptor;
}

Json sarif_result(const Diagnostic& diagnostic, const std::string& workspace) {
    Json place;
    place["artifactLocation"]["uri"] = sarif_uri(path_in_workspace(diagnostic.file, workspace));
    const auto [start, end] = diagnostic.range.value_or(Range{});
    place["region"] = {{"startLine", start.line + 1},
                       {"startColumn", start.character + 1},
                       {"endLine", end.line + 1},
                       {"endColumn", end.character + 1}};

    Json result;
    result["ruleId"] = diagnostic.code;
    result["level"] =
        diagnostic.severity == Severity::Info ? "note" : severity_name(diagnostic.severity);
    result["message"]["text"] = sarif_text(diagnostic.message);
    result["locations"][0]["physicalLocation"] = std::move(place);
    return result;
}

} // namespace

std::string github_annotations(const Diagnostics& diagnostics, const std::string& workspace) {
    std::string lines;
    for (const Diagnostic& diagnostic : diagnostics) {
        lines += workflow_command(diagnostic, workspace);
    }
    return lines;
}

Json sarif_log(const Diagnostics& diagnostics, const std::string& workspace) {
    std::set<std::string> described;
    Json rules = Json::array();
    Json results = Json::array();
    for (const Diagnostic& diagnostic : diagnostics) {
        if (described.insert(diagnostic.code).second) {
            rules.push_back(sarif_descriptor(diagnostic.code));
        }
        results.push_back(sarif_result(diagnostic, workspace));
    }

    Json run;
    run["tool"]["driver"] = {
        {"name", "rpat"}, {"version", program_version()}, {"rules", std::move(rules)}};
    run["columnKind"] = "utf16CodeUnits";
    run["results"] = std::move(results);

    return {{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
            {"version", "2.1.0"},
            {"runs", Json::array({std::move(run)})}};
}

} // namespace rpat
