#include "output/ci/diff.h"

#include "analysis/analyzer.h"
#include "analysis/git_files.h"
#include "assessment/backlog/backlog.h"
#include "core/limits.h"
#include "output/ci/key_figures.h"
#include "output/forecast/phrases.h"
#include "output/formats.h"
#include "output/summary/summary.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

/// An analysis at one time. One with errors has no figures.
struct DiffSide {
    Summary summary;
    Inputs inputs;
    std::vector<KeyFigure> figures;
};

DiffSide diff_side(const Result& result, const FileSource& files) {
    DiffSide side{summarize(result), inputs_of(result, files)};
    if (!has_errors(result.diagnostics)) {
        side.figures = key_figures(result);
    }
    return side;
}

/// Horizons that the file leaves open grow with the history. Today's make the two comparable.
Result with_horizons_of(const Result& current, Result earlier) {
    const Forecast* today = forecasting::usable_forecast(current);
    const Forecast* then = forecasting::usable_forecast(earlier);
    if (today == nullptr || then == nullptr || !earlier.spec->settings.forecast.horizons.empty() ||
        failures_of(earlier).unit != failures_of(current).unit) {
        return earlier;
    }

    auto forecast = std::make_shared<Forecast>(*then);
    forecast->horizons = today->horizons;
    for (HorizonForecast& span : forecast->horizons) {
        span.failures = then->paths.failures_within(span.horizon, then->level);
    }
    earlier.forecast = std::move(forecast);

    if (earlier.backlog && earlier.backlog->paths) {
        auto backlog = std::make_shared<Backlog>(*earlier.backlog);
        backlog->horizons.clear();
        for (const HorizonForecast& span : today->horizons) {
            backlog->horizons.push_back(backlog_within(*backlog, span.horizon));
        }
        earlier.backlog = std::move(backlog);
    }
    return earlier;
}

std::string first_error_line(const Result& result) {
    const auto is_error = [](const Diagnostic& found) { return found.severity == Severity::Error; };
    return diagnostic_line(
        *std::find_if(result.diagnostics.begin(), result.diagnostics.end(), is_error));
}

std::string revision_label(const std::string& name, const std::string& commit) {
    const std::string abbreviated = commit.substr(0, 7);
    return name.starts_with(abbreviated) ? abbreviated : fmt::format("{} ({})", name, abbreviated);
}

std::vector<Diff::Row> input_rows(const DiffSide& before, const DiffSide& after) {
    std::vector<Diff::Row> rows;
    if (!before.figures.empty() && before.inputs.data_sha256 != after.inputs.data_sha256) {
        constexpr std::size_t digits = 12;
        rows.push_back({"data (SHA-256)", before.inputs.data_sha256.substr(0, digits),
                        after.inputs.data_sha256.substr(0, digits)});
    }

    const auto shown = [](const Fact* fact) { return fact == nullptr ? "not set" : fact->value; };
    for (const FactPair& change : changed_facts(before.inputs.settings, after.inputs.settings)) {
        rows.push_back({change.key, shown(change.before), shown(change.after)});
    }
    return rows;
}

void compare_figures(Diff& diff, const DiffSide& before, const DiffSide& after) {
    const std::string absent = "n/a";
    std::vector<Diff::Row> rows;
    rows.reserve(after.figures.size());
    for (const KeyFigure& figure : after.figures) {
        rows.push_back({figure.label, absent, figure.words});
    }
    for (const KeyFigure& figure : before.figures) {
        const auto row = std::find_if(rows.begin(), rows.end(), [&](const Diff::Row& candidate) {
            return candidate.label == figure.label && candidate.before == absent;
        });
        if (row == rows.end()) {
            rows.push_back({figure.label, figure.words, absent});
        } else {
            row->before = figure.words;
        }
    }

    for (Diff::Row& row : rows) {
        (row.before == row.after ? diff.unchanged : diff.results).push_back(std::move(row));
    }
}

std::string diff_headline(const Diff& diff, const Summary& before, const Summary& after) {
    if (before.status != after.status) {
        return fmt::format("The verdict changed from \"{}\" to \"{}\".", before.label, after.label);
    }
    if (!diff.results.empty()) {
        return fmt::format("The figures moved, and the verdict is still \"{}\".", after.label);
    }
    return diff.inputs.empty() ? "Nothing changed." : "The inputs changed, but no figure moved.";
}

} // namespace

Diff diff_with_revision(const Result& current, const FileSource& files,
                        const DiffRequest& request) {
    if (has_errors(current.diagnostics)) {
        return {.error = "Fix the errors before comparing. " + first_error_line(current)};
    }
    const Revision revision = open_revision(current.path, request.base, request.root);
    if (!revision.files) {
        return {.error = revision.error};
    }

    const DiffSide after = diff_side(current, files);
    Diff diff{.path = current.path,
              .base = revision_label(request.base, revision.commit),
              .answer = after.summary.headline};
    if (revision.files->read(current.path, limits::spec_bytes).missing) {
        diff.headline = fmt::format("The file is new: {} does not have it.", diff.base);
        compare_figures(diff, {}, after);
        return diff;
    }

    const Result earlier = Analyzer().analyze(
        {.path = current.path, .cancellation = request.cancellation}, *revision.files);
    const DiffSide before = diff_side(with_horizons_of(current, earlier), *revision.files);
    diff.inputs = input_rows(before, after);
    compare_figures(diff, before, after);
    diff.headline = has_errors(earlier.diagnostics)
                        ? fmt::format("The file cannot be analysed as it was at {}. {}", diff.base,
                                      first_error_line(earlier))
                        : diff_headline(diff, before.summary, after.summary);
    return diff;
}

} // namespace rpat
