#include "cli/commands.h"

#include "analysis/extraction.h"
#include "cli/each_file.h"
#include "output/export/bundle.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

namespace rpat::cli {
namespace {

std::string extract_notes(const Extract& extract) {
    std::string lines;
    for (const Assignment& change : extract.changes) {
        lines += fmt::format("rpat: note: People are numbers in the extract. To analyse it, set "
                             "{} = {}\n",
                             change.key, toml_value(change.value));
    }
    for (const std::string& note : extract.notes) {
        lines += fmt::format("rpat: note: {}\n", note);
    }
    return lines;
}

} // namespace

Exit extract_command(const std::string& file, const std::string& output) {
    const Result result = analyze_file(file, Depth::Data);
    if (has_errors(result.diagnostics)) {
        return deliver(refusal(result));
    }

    const std::string problems = problem_lines(result.diagnostics);
    Extract extract = extract_of(result, DiskFiles());
    if (!extract.refusal.empty()) {
        return deliver({.errors = problems + error_line(extract.refusal), .exit = Exit::BadInput});
    }
    const std::string errors = problems + extract_notes(extract);
    if (output.empty()) {
        return deliver({std::move(extract.csv), errors});
    }
    if (const auto failure = write_outputs("", {{output, std::move(extract.csv)}}, result)) {
        throw CommandError(*failure);
    }
    return deliver({file_line("wrote", output), errors});
}

} // namespace rpat::cli
