#include "output/releases/release_words.h"

#include "core/text.h"
#include "output/rounding.h"
#include "output/words.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace rpat {
namespace {

std::string peers_phrase(const ReleaseAnalysis& releases, const ReleaseComparison& comparison) {
    const std::string typical = format_number(std::round(comparison.typical));
    return comparison.peers.size() == 1
               ? fmt::format("{} had {}", releases.list[comparison.peers.front()].version, typical)
               : fmt::format("the {} before it typically had {}", comparison.peers.size(), typical);
}

std::string difference_clause(const ReleaseComparison& comparison) {
    using Verdict = ReleaseComparison::Verdict;
    if (comparison.verdict == Verdict::Unknown) {
        return "one release cannot show how much they usually differ";
    }
    if (comparison.verdict == Verdict::Usual) {
        return "that is within the usual difference between releases";
    }
    return fmt::format("that is {} by more than releases usually differ",
                       comparison.verdict == Verdict::More ? "higher" : "lower");
}

std::string_view no_prior_clause(NoPrior reason) {
    switch (reason) {
    case NoPrior::UnlikeTracker:
        return "earlier releases are a guide only in dated bugs that span some months";
    case NoPrior::NoEarlierRelease:
        return "no earlier release has five bugs";
    case NoPrior::FixedParameters:
        return "the file fixes a model's parameters";
    case NoPrior::Outrun:
        return "they have lately come far faster than other releases lead one to expect";
    case NoPrior::SuddenStop:
        break;
    }
    return "they stopped abruptly, which may be only a pause";
}

} // namespace

const ListedRelease* current_release(const Result& result) {
    if (!result.releases || !result.releases->current) {
        return nullptr;
    }
    return &result.releases->list[result.releases->current->index];
}

std::string release_name(const ListedRelease& release) {
    return ascii_lower(release.version).starts_with("release") ? release.version
                                                               : "release " + release.version;
}

std::string_view comparison_name(ReleaseComparison::Verdict verdict) {
    constexpr std::array names{"more", "fewer", "usual", "unknown"};
    return names.at(static_cast<std::size_t>(verdict));
}

std::string_view comparison_phrase(ReleaseComparison::Verdict verdict) {
    constexpr std::array phrases{"more than usual", "fewer than usual", "in the usual range",
                                 "too few releases to judge by"};
    return phrases.at(static_cast<std::size_t>(verdict));
}

std::string comparison_sentence(const Result& result) {
    const ReleaseAnalysis& releases = *result.releases;
    const ReleaseComparison& comparison = releases.comparison.value();
    const ListedRelease& release = releases.list[comparison.release];
    const double age = comparison.age >= 1 ? std::round(comparison.age) : comparison.age;
    return fmt::format("{} has {} after {}, when {}: {}. {}", capitalised(release_name(release)),
                       count_of(release.at_same_age.value(), "bug"),
                       format_duration(age, tracker_of(result).unit),
                       peers_phrase(releases, comparison), difference_clause(comparison),
                       comparison.verdict == ReleaseComparison::Verdict::Fewer
                           ? "Fewer reports may only mean fewer users."
                           : "More reports may only mean more users.");
}

std::string basis_sentence(const Result& result) {
    const ListedRelease* release = current_release(result);
    if (release == nullptr || !result.forecast) {
        return "";
    }
    const std::string name = release_name(*release);
    const Forecast& forecast = *result.forecast;
    if (forecast.no_prior) {
        return fmt::format("The figures are about {}, from its own bugs alone: {}.", name,
                           no_prior_clause(*forecast.no_prior));
    }
    if (forecast.basis == Forecast::Basis::Releases) {
        return fmt::format("The figures are about {}. The forecast allows for how earlier releases "
                           "went, and for reports moving on to newer ones.",
                           name);
    }
    const auto reports = static_cast<double>(release->curve.size());
    return fmt::format("This is an early forecast, from earlier releases: {} has {}.{}", name,
                       reports == 0 ? "no bugs yet" : "only " + count_of(reports, "bug"),
                       forecast.basis == Forecast::Basis::NotBegun
                           ? " It assumes that the release gets under way now."
                           : "");
}

std::string continuous_reason(const Result& result) {
    const History& tracker = tracker_of(result);
    const std::string span =
        result.releases->continuous == Continuous::SeveralReleases
            ? count_of(static_cast<double>(result.releases->list.size()), "release")
            : format_number(in_days(tracker, tracker.end) / days_per_year, 2) +
                  " years of continuous development";
    return fmt::format("The data spans {}, not one test of one release, so it gives no release "
                       "date and no cost advice.",
                       span);
}

Moment suggested_start(const Result& result) {
    constexpr double guessed_days = 180;
    const History& tracker = tracker_of(result);
    return {Moment::Kind::Date,
            day_start(instant_of(tracker, tracker.end)) - guessed_days * seconds_per_day};
}

std::string one_release_advice(const Result& result) {
    const ReleaseAnalysis& releases = *result.releases;
    if (releases.newest) {
        return fmt::format("To judge one release, set `current = {}` in [releases].",
                           toml_string(releases.list[*releases.newest].version));
    }
    return fmt::format(
        "To judge one release, set `start` in [data] to when work on it began, as in "
        "`start = {}`, or set `dates` and `current` in [releases].",
        toml_value(suggested_start(result)));
}

} // namespace rpat
