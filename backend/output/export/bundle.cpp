#include "output/export/bundle.h"

#include "core/folders.h"
#include "core/paths.h"
#include "core/platform_io.h"
#include "output/export/chart_csv.h"
#include "output/export/pages.h"
#include "output/formats.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

bool is_input_of(const Result& result, const std::string& path) {
    return is_same_file(path, result.path) ||
           std::any_of(result.data_files.begin(), result.data_files.end(),
                       [&](const auto& file) { return is_same_file(path, file.path); });
}

/// A report is passed around, and its readers have no use for its author's folders.
Result without_folder(Result result) {
    const std::string folder = folder_of(result.path);
    const auto shorten = [&folder](std::string& path) {
        path.erase(0, path.starts_with(folder) ? folder.size() : 0);
    };

    shorten(result.path);
    for (DataPath& file : result.data_files) {
        shorten(file.path);
    }
    for (Diagnostic& diagnostic : result.diagnostics) {
        shorten(diagnostic.file);
    }
    return result;
}

} // namespace

std::vector<OutputFile> report_bundle(const Result& result) {
    const Result portable = without_folder(result);
    const Report report = build_report(portable);
    std::vector<OutputFile> files{{"report.html", report_page(portable, report)},
                                  {"report.txt", render_text(portable, report)}};
    for (const Chart& chart : report.charts) {
        files.push_back({fmt::format("charts/{}.csv", chart.id), chart_csv(chart)});
    }
    return files;
}

std::optional<std::string> write_outputs(const std::string& folder,
                                         const std::vector<OutputFile>& files,
                                         const Result& result) {
    for (const OutputFile& file : files) {
        if (const std::string path = join_path(folder, file.name); is_input_of(result, path)) {
            return fmt::format("{} is an input of this analysis, so nothing was written. Move it, "
                               "or write somewhere else.",
                               path);
        }
    }

    for (const OutputFile& file : files) {
        const std::string path = join_path(folder, file.name);
        const std::string parent = parent_folder(path);
        if (const auto failure = make_folders(parent)) {
            return fmt::format("The folder {} cannot be made ({}).", parent, *failure);
        }
        if (const auto failure = write_file_atomically(path, file.text)) {
            return fmt::format("{} {}.", path, *failure);
        }
    }
    return std::nullopt;
}

} // namespace rpat
