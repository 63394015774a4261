#include "output/reference/reference.h"

#include "analysis/analyzer.h"
#include "spec/edit.h"
#include "spec/keys.h"
#include "spec/spec.h"
#include "support/files.h"

#include <catch2/catch.hpp>

using namespace rpat;

namespace {

/// A key's path with a real name for each placeholder.
std::string instance_of(const KeyInfo& key) {
    KeyPath path = split_key(key.path);
    for (std::string& part : path) {
        if (part == "MODEL") {
            part = "jelinski-moranda";
        } else if (part == "PARAMETER") {
            part = "N";
        }
    }
    return join_key(path);
}

} // namespace

TEST_CASE("the committed schema and reference page are current") {
    INFO("Run: rpat schema > schemas/rpat.schema.json; rpat reference > docs/reference.md");
    CHECK((testing::file_text("schemas/rpat.schema.json") == spec_schema()));
    CHECK((testing::file_text("docs/reference.md") == reference_page()));
}

TEST_CASE("every example in the key table is a valid value of its key") {
    for (const KeyInfo& key : all_keys()) {
        const std::string_view value = key.example.empty() ? key.preset : key.example;
        INFO(key.path);
        CHECK(value.empty() == key.takes(Form::Section));
        if (value.empty()) {
            continue;
        }
        const std::string text =
            apply_assignments("", {{instance_of(key), Verbatim{std::string(value)}}});
        for (const Diagnostic& problem : parse_spec(text, model_names()).diagnostics) {
            INFO(problem.message);
            CHECK_THAT(problem.code, Catch::StartsWith("missing-") || Catch::Equals("needs-file") ||
                                         Catch::Equals("empty-target"));
        }
    }
}

TEST_CASE("each documented default is the one in force") {
    const std::string base =
        "data.file = 'a'\ntarget.mtbf = 1\nportability.kernel = 'K'\n[components]\n";
    const Settings usual = parse_spec(base, model_names()).settings;
    for (const KeyInfo& key : all_keys()) {
        if (key.preset.empty()) {
            continue;
        }
        INFO(key.path);
        const std::string text =
            apply_assignments(base, {{std::string(key.path), Verbatim{std::string(key.preset)}}});
        const Spec stated = parse_spec(text, model_names());
        CHECK(stated.diagnostics.empty());
        CHECK(stated.settings.model == usual.model);
        CHECK(stated.settings.backlog == usual.backlog);
        CHECK(stated.settings.releases == usual.releases);
        CHECK(stated.settings.target == usual.target);
        CHECK(stated.settings.forecast == usual.forecast);
        CHECK(stated.settings.components == usual.components);
        CHECK(stated.settings.portability == usual.portability);
    }
}
