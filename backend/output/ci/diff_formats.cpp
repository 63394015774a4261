#include "output/ci/diff.h"
#include "output/escape.h"
#include "output/formats.h"
#include "output/text_layout.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::vector<ReportTable> diff_tables(const Diff& diff) {
    std::vector<ReportTable> tables;
    const auto add_changes = [&](const char* title, const char* heading,
                                 const std::vector<Diff::Row>& rows) {
        ReportTable table{.title = title, .columns = {{heading}, {"Before"}, {"Now"}}};
        for (const Diff::Row& row : rows) {
            table.rows.push_back({.cells = {row.label, row.before, row.after}});
        }
        if (!rows.empty()) {
            tables.push_back(std::move(table));
        }
    };
    add_changes("Inputs that changed", "Input", diff.inputs);
    add_changes("Results that moved", "Result", diff.results);

    if (!tables.empty() && !diff.unchanged.empty()) {
        ReportTable table{.title = "Unchanged", .columns = {{"Result"}, {"Now"}}};
        for (const Diff::Row& row : diff.unchanged) {
            table.rows.push_back({.cells = {row.label, row.after}});
        }
        tables.push_back(std::move(table));
    }
    return tables;
}

std::string diff_title(const Diff& diff) {
    return fmt::format("{} against {}", diff.path, diff.base);
}

} // namespace

std::string render_diff_text(const Diff& diff) {
    std::string text =
        wrap_text(diff_title(diff)) + '\n' + wrap_text(diff.headline) + wrap_text(diff.answer);
    for (const ReportTable& table : diff_tables(diff)) {
        text += fmt::format("\n{}\n{}", table.title, lay_out_table(table));
    }
    return without_runner_commands(std::move(text));
}

std::string render_diff_markdown(const Diff& diff) {
    std::string text = fmt::format("## {}\n\n**{}**\n\n{}\n", escape_markdown(diff_title(diff)),
                                   escape_markdown(diff.headline), escape_markdown(diff.answer));
    for (const ReportTable& table : diff_tables(diff)) {
        text += markdown_table(table);
    }
    return text;
}

} // namespace rpat
