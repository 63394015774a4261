#include "server/features/hover.h"

#include "core/queue.h"
#include "core/text.h"
#include "data/load.h"
#include "estimation/fit.h"
#include "output/escape.h"
#include "output/fit_reasons.h"
#include "output/reference/key_help.h"
#include "server/features/plain_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

/// A rule between what a thing means and what the analysis found for it.
std::string with_findings(const std::string& meaning, const std::string& findings) {
    return findings.empty() ? meaning : fmt::format("{}\n\n---\n\n{}", meaning, findings);
}

std::string hover_estimate(const Estimate& estimate, const Fit& fit) {
    std::string text = estimate.value ? format_number(*estimate.value, 4) : "no finite estimate";
    if (estimate.fixed) {
        return text + " (fixed)";
    }
    if (!fit.has_intervals || (!estimate.low && !estimate.high)) {
        return text;
    }
    if (estimate.low && estimate.high) {
        return fmt::format("{} ({} to {})", text, format_number(*estimate.low),
                           format_number(*estimate.high));
    }
    return estimate.low
               ? fmt::format("{} (at least {})", text, format_number(*estimate.low))
               : fmt::format("{} (at most {})", text, format_number(estimate.high.value_or(0)));
}

const Fit* latest_fit(const DocumentView& view, const ModelInfo& model) {
    for (const ModelResult& result : view.document.last_fitted().models) {
        if (result.fit && result.fit->model == &model) {
            return result.fit.get();
        }
    }
    return nullptr;
}

std::string fit_heading(const DocumentView& view) {
    const Stage* stage = view.document.stage();
    const bool current = stage != nullptr && !stage->result.models.empty();
    return current ? "**Fit to this data**" : "**Last fit, before the latest change**";
}

std::string hover_fit(const DocumentView& view, const Fit* fit) {
    if (fit == nullptr) {
        return {};
    }
    std::string text = fmt::format("{}\n\n", fit_heading(view));
    if (!fit->reasons.empty()) {
        text += escape_markdown(reason_text(*fit)) + "\n\n";
    }
    if (fit->status == FitStatus::Failed || fit->status == FitStatus::NotApplicable) {
        return text;
    }
    for (const Estimate& parameter : fit->parameters) {
        text += fmt::format("- `{}` = {}\n", parameter.name, hover_estimate(parameter, *fit));
    }
    if (fit->remaining_faults.value || fit->remaining_faults.low) {
        text +=
            fmt::format("- Faults remaining: {}\n", hover_estimate(fit->remaining_faults, *fit));
    }
    if (fit->log_likelihood && fit->aic) {
        text +=
            fmt::format("- Log-likelihood {:.2f}, AIC {:.2f}\n", *fit->log_likelihood, *fit->aic);
    }
    return text;
}

std::string hover_parameter(const DocumentView& view, const ModelInfo& model,
                            const std::string& name) {
    const auto named = [&](const auto& parameter) { return parameter.name == name; };
    const auto info = std::find_if(model.parameters.begin(), model.parameters.end(), named);
    if (info == model.parameters.end()) {
        return {};
    }
    std::string findings;
    if (const Fit* fit = latest_fit(view, model)) {
        const auto estimate = std::find_if(fit->parameters.begin(), fit->parameters.end(), named);
        if (estimate != fit->parameters.end()) {
            findings = fmt::format("{}: {}", fit_heading(view), hover_estimate(*estimate, *fit));
        }
    }
    return with_findings(fmt::format("{}\n\n`{}`", parameter_help(*info), model.formula), findings);
}

std::string hover_tallies(std::string_view verb, const std::vector<RowTally>& tallies,
                          const std::vector<DataFile>& files) {
    std::string text;
    for (const RowTally& tally : tallies) {
        text += fmt::format("- {} {}: {}", format_number(static_cast<double>(tally.rows)), verb,
                            escape_markdown(tally.reason));
        text += tally.lines.empty() ? "\n"
                                    : fmt::format(" (first on line {})\n",
                                                  line_in_words(files, tally.lines.front()));
    }
    return text;
}

std::string hover_files(const std::vector<DataFile>& files) {
    constexpr std::size_t most_listed = 12;
    if (files.size() < 2) {
        return {};
    }
    std::string text = "\n**In this order**\n\n";
    for (std::size_t i = 0; i < std::min(files.size(), most_listed); ++i) {
        text += fmt::format("- {}: {} ({})\n", escape_markdown(files[i].name),
                            count_of(static_cast<double>(files[i].rows), "row"),
                            escape_markdown(files[i].format));
    }
    if (files.size() > most_listed) {
        text += fmt::format("- and {} more\n", files.size() - most_listed);
    }
    return text;
}

std::string hover_queue(const Queue& queue) {
    using enum QueuedReport::State;
    std::string text = fmt::format("\n**{}**, with any before `start`\n\n",
                                   count_of(static_cast<double>(queue.reports.size()), "report"));
    for (const auto& [state, words] :
         {std::pair{Open, "open"}, std::pair{Closed, "closed"},
          std::pair{ClosedUndated, "closed on an unknown date"},
          std::pair{UnknownStatus, "not known to be open or closed"},
          std::pair{ClosedBeforeOpened, "closed before they were opened"}}) {
        const auto reports =
            std::count_if(queue.reports.begin(), queue.reports.end(),
                          [wanted = state](const auto& report) { return report.state == wanted; });
        if (reports > 0 || state == Open) {
            text += fmt::format("- {} {}\n", format_number(static_cast<double>(reports)), words);
        }
    }
    return text;
}

std::string hover_rows(const DocumentView& view) {
    const Stage* stage = view.document.stage();
    if (stage == nullptr || !stage->result.data || stage->result.data->rows.read == 0) {
        return {};
    }
    const LoadedData& data = *stage->result.data;
    std::string text = fmt::format(
        "**{} read** ({})\n\n- {} used\n", count_of(static_cast<double>(data.rows.read), "row"),
        escape_markdown(data.source), format_number(static_cast<double>(data.rows.used)));
    text += hover_tallies("filtered out", data.rows.filtered, data.files);
    text += hover_tallies("skipped", data.rows.skipped, data.files);
    text += hover_files(data.files);
    if (data.failures && data.failures->queue) {
        text += hover_queue(*data.failures->queue);
    }
    for (const std::string& assumption : data.assumptions) {
        text += fmt::format("\n{}\n", escape_markdown(assumption));
    }
    return text;
}

std::string hover_column(const DocumentView& view, const std::string& column) {
    const std::string sample = sample_of_values(view.column_values(column));
    return sample.empty()
               ? ""
               : fmt::format("Values of {}: {}", escape_markdown(column), escape_markdown(sample));
}

/// `word` is the name or the value under the cursor, and `path` the key that it belongs to.
std::string hover_text(const DocumentView& view, const KeyPath& path, const std::string& word,
                       bool on_value) {
    const KeyInfo* key = find_key(path);
    if (key == nullptr) {
        return {};
    }
    const Refers subject =
        on_value && key->refers != Refers::Nothing ? key->refers : key->placeholder();
    if (const ModelInfo* model = subject == Refers::Model ? find_model(word) : nullptr) {
        return model_help(*model, hover_fit(view, latest_fit(view, *model)));
    }
    if (const ModelInfo* model = subject == Refers::Parameter ? find_model(path[1]) : nullptr) {
        return hover_parameter(view, *model, path.back());
    }
    if (key->refers == Refers::File || path == KeyPath{"data"}) {
        return with_findings(key_help(*key), hover_rows(view));
    }
    if (subject == Refers::ColumnName || subject == Refers::ColumnValue) {
        return with_findings(
            key_help(*key), hover_column(view, subject == Refers::ColumnName ? word : path.back()));
    }
    if (const LoadedData* data = view.data(); key->refers == Refers::Release && data != nullptr) {
        const std::string sample =
            sample_of_values({data->versions.rbegin(), data->versions.rend()});
        return with_findings(key_help(*key),
                             sample.empty() ? ""
                                            : "Releases, newest first: " + escape_markdown(sample));
    }
    return key_help(*key);
}

} // namespace

Json hover(const DocumentView& view, std::size_t offset) {
    Cursor cursor = cursor_at(view, offset);
    const std::string word = unquote(view.text_of(cursor.word));
    if (word.empty()) {
        return nullptr;
    }
    const bool on_value =
        cursor.kind == Cursor::Kind::Value || cursor.kind == Cursor::Kind::Element;
    if (!on_value) {
        cursor.path.push_back(word);
    }
    const std::string text = hover_text(view, cursor.path, word, on_value);
    if (text.empty()) {
        return nullptr;
    }
    const bool markdown = view.client.markdown_hover;
    return {{"contents",
             {{"kind", markdown ? "markdown" : "plaintext"},
              {"value", markdown ? text : plain_text_of(text)}}},
            {"range", range_json(view.source.range(cursor.word))}};
}

} // namespace rpat::server
