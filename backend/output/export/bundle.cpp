#include "output/export/bundle.h"

#include "core/platform_io.h"
#include "output/export/chart_csv.h"
#include "output/export/pages.h"
#include "output/formats.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

namespace rpat {
namespace {

bool is_input_of(const Result& result, const std::filesystem::path& path) {
    std::error_code absent;
    return std::filesystem::equivalent(path, result.path, absent) ||
           std::any_of(result.data_files.begin(), result.data_files.end(), [&](const auto& file) {
               return std::filesystem::equivalent(path, file.path, absent);
           });
}

/// A report is passed around, and its readers have no use for its author's folders.
Result without_folder(Result result) {
    const std::string folder = result.path.substr(0, result.path.rfind('/') + 1);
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
    const std::filesystem::path base = folder;
    for (const OutputFile& file : files) {
        if (is_input_of(result, base / file.name)) {
            return fmt::format("{} is an input of this analysis, so nothing was written. Move it, "
                               "or write somewhere else.",
                               (base / file.name).string());
        }
    }

    for (const OutputFile& file : files) {
        const std::filesystem::path path = base / file.name;
        std::error_code error;
        if (path.has_parent_path()) {
            std::filesystem::create_directories(path.parent_path(), error);
        }
        if (error) {
            return fmt::format("The folder {} cannot be made ({}).", path.parent_path().string(),
                               error.message());
        }
        if (const auto failure = write_file_atomically(path.string(), file.text)) {
            return fmt::format("{} {}.", path.string(), *failure);
        }
    }
    return std::nullopt;
}

} // namespace rpat
