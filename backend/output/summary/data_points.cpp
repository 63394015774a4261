#include "output/summary/parts.h"

#include "assessment/decision/goals.h"
#include "core/text.h"
#include "data/load.h"
#include "output/releases/release_words.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

namespace rpat::summary {
namespace {

std::string basis_of_answer(const Result& result) {
    // A target in failures rests on an assumption that the reader should see.
    const std::optional<TargetSettings>& target = result.spec->settings.target;
    const bool as_failures = is_tracker(result) && target && mtbf_asked(*target) > 0;
    std::string text =
        "Based on " + history_phrase(result, as_failures ? "failure" : noun_of(result));

    const ListedRelease* release = current_release(result);
    if (release != nullptr) {
        text += fmt::format(", with {} against {}", whole_number(release->curve.size()),
                            release_name(*release));
    }
    text += as_failures ? ". Each bug counts as one failure." : ".";
    if (const std::size_t lone = failures_of(result).before_start; release != nullptr && lone > 0) {
        text += fmt::format(" Its trend leaves out {} from long before the rest.",
                            count_of(static_cast<double>(lone), "bug"));
    }
    return text;
}

} // namespace

std::vector<Paragraph> data_points_of(const Result& result) {
    // A doubt about the data can overturn the answer, so the first few stand beside it.
    constexpr std::size_t most_quoted = 3;
    std::vector<Paragraph> points;
    for (const Diagnostic& diagnostic : result.data->diagnostics) {
        if (diagnostic.severity == Severity::Warning && points.size() < most_quoted) {
            const std::string key = diagnostic.key.empty() ? "data.file" : diagnostic.key;
            points.push_back({diagnostic.message, Paragraph::Tone::Warning, key, true});
        }
    }
    if (tracker_of(result).end > 0) {
        points.push_back({basis_of_answer(result), Paragraph::Tone::Note, "data"});
    }
    return points;
}

} // namespace rpat::summary
