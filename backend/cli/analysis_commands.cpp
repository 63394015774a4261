#include "cli/commands.h"

#include "analysis/git_files.h"
#include "cli/each_file.h"
#include "core/paths.h"
#include "data/load.h"
#include "output/export/bundle.h"
#include "output/export/pages.h"
#include "output/formats.h"
#include "output/init/init_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::cli {
namespace {

Reply run_reply(const Result& result, const std::string& format, bool full, bool follows_another) {
    Reply reply = has_errors(result.diagnostics) ? refusal(result) : Reply{};
    if (format == "json") {
        reply.output = serialize(result_json(result, build_report(result))) + '\n';
    } else if (reply.exit == Exit::Done) {
        const auto render =
            format == "markdown" ? render_markdown : (full ? render_text : render_brief);
        reply.output = (follows_another ? "\n\n" : "") + render(result, build_report(result));
    }
    return reply;
}

} // namespace

Exit run_command(const Paths& files, const std::string& format, Depth depth, bool full) {
    return reply_in_order(files.size(), [&](std::size_t index) {
        return run_reply(analyze_file(files[index], depth), format, full, index > 0);
    });
}

Exit init_command(const std::string& data_file) {
    const Result result = analyze_file(data_file, Depth::Data);
    if (!result.unconfigured) {
        throw CommandError(fmt::format("{} is an analysis already. `rpat init` takes a data file, "
                                       "such as a tracker's CSV export.",
                                       data_file));
    }

    // Even after an error, a file to edit is the way to say what could not be detected.
    const bool has_columns = result.data && !result.data->columns.empty();
    const bool failed = has_errors(result.diagnostics);
    return deliver({.output = has_columns || !failed
                                  ? init_text(result, data_file, repository_tags(data_file))
                                  : "",
                    .errors = problem_lines(result.diagnostics),
                    .exit = failed ? Exit::BadInput : Exit::Done});
}

Exit report_command(const std::string& file, const std::string& folder) {
    if (const std::string reason = why_no_pages(); !reason.empty()) {
        throw CommandError(reason);
    }
    const Result result = analyze_file(file);
    if (has_errors(result.diagnostics)) {
        return deliver(refusal(result));
    }

    const std::vector<OutputFile> outputs = report_bundle(result);
    if (const auto failure = write_outputs(folder, outputs, result)) {
        throw CommandError(*failure);
    }

    std::string written;
    for (const OutputFile& output : outputs) {
        written += file_line("wrote", join_path(folder, output.name));
    }
    return deliver({written, problem_lines(diagnostics_of(result))});
}

} // namespace rpat::cli
