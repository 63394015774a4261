#include "output/ci/key_figures.h"

#include "assessment/backlog/backlog.h"
#include "assessment/components/component_analysis.h"
#include "assessment/decision/clean_wait.h"
#include "assessment/forecast/detail.h"
#include "assessment/trend.h"
#include "core/text.h"
#include "output/components/component_words.h"
#include "output/forecast/phrases.h"
#include "output/formats.h"
#include "output/releases/release_words.h"
#include "output/sections/trend_words.h"
#include "output/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace rpat {
namespace {

// Another processor's rounding moves the fits a little, and with them the forecast's random
// draws. These allow for that. Changed inputs are caught exactly, by their own facts.
constexpr double relative_tolerance = 0.05;
constexpr double chance_tolerance = 0.02;
constexpr double laplace_tolerance = 0.02;
constexpr double count_tolerance = 1;
/// As a share of the history's length.
constexpr double wait_tolerance = 0.005;
/// The search for a clean wait stops within a tenth of the shortest, so a step moves it that far.
constexpr double clean_wait_tolerance = 0.15;

double to_decimals(double value, int decimals) {
    return std::strtod(fmt::format("{:.{}f}", value, decimals).c_str(), nullptr);
}

class KeyFigureList {
public:
    /// `failures` is what the user calls them.
    KeyFigureList(const History& data, std::string failures)
        : data_(data), failures_(std::move(failures)) {}

    void add_count(std::string label, std::string key, double count) {
        figures.push_back(
            {std::move(label), format_number(count), {number_fact(std::move(key), count)}});
    }

    void add_name(std::string label, std::string words, std::string key, std::string_view name) {
        figures.push_back({std::move(label), std::move(words), {text_fact(std::move(key), name)}});
    }

    void add_chance(std::string label, std::string key, double chance) {
        figures.push_back(
            {std::move(label),
             forecasting::chance_text(chance),
             {number_fact(std::move(key), to_decimals(chance, 3), chance_tolerance)}});
    }

    void add_range(std::string label, const std::string& key, const Quantiles& range,
                   double least_tolerance = 0, const std::string& suffix = {}) {
        std::string text = forecasting::estimate_text(range.median);
        text += std::isfinite(range.median) ? suffix : "";
        if (range.low < range.high) {
            text += fmt::format(" ({})", forecasting::range_text(range.low, range.high));
        }

        figures.push_back({std::move(label),
                           text,
                           {estimate(key + ".median", range.median, least_tolerance),
                            estimate(key + ".low", range.low, least_tolerance),
                            estimate(key + ".high", range.high, least_tolerance)}});
    }

    void add_wait(std::string label, std::string key, double wait, double least_tolerance = 0) {
        Fact fact =
            estimate(std::move(key), wait, std::max(least_tolerance, data_.end * wait_tolerance));
        fact.remark = std::isfinite(wait) ? date_at(data_.end + wait) : "not in sight";
        figures.push_back(
            {std::move(label), forecasting::wait_text(data_, wait), {std::move(fact)}});
    }

    void add_data() {
        add_count(capitalised(failures_), "data.failures",
                  static_cast<double>(failure_count(data_)));

        Fact end = number_fact("data.end", to_significant_digits(data_.end, 9), data_.end * 1e-8);
        end.remark = date_at(data_.end);
        figures.push_back(
            {"End of the data",
             data_.calendar ? date_at(data_.end) : format_duration(data_.end, data_.unit),
             {std::move(end), text_fact("data.unit", data_.unit)}});
    }

    void add_horizon(std::size_t position, const HorizonForecast& forecast) {
        const std::string key = fmt::format("forecast.horizon_{}", position);
        add_range(
            fmt::format("New {} in {}", failures_, format_duration(forecast.horizon, data_.unit)),
            key, forecast.failures, count_tolerance);
        Facts& facts = figures.back().facts;
        facts.insert(facts.begin(), estimate(key + ".length", forecast.horizon, 0));
    }

    void add_release(const std::string& name, const std::string& key,
                     const std::optional<ReleaseOption>& option) {
        add_wait(name, key + ".wait",
                 option ? option->wait.median : std::numeric_limits<double>::infinity());
        if (option) {
            add_range(name + ", total cost", key + ".cost", option->cost);
        }
    }

    [[nodiscard]] const std::string& failures() const {
        return failures_;
    }

    std::vector<KeyFigure> figures;

private:
    /// TOML's "inf" stands for no bound.
    static Fact estimate(std::string key, double value, double least_tolerance) {
        if (!std::isfinite(value)) {
            return {.key = std::move(key), .value = "inf"};
        }
        return number_fact(std::move(key), to_significant_digits(value, 3),
                           std::max(least_tolerance, relative_tolerance * std::abs(value)));
    }

    [[nodiscard]] std::string date_at(double time) const {
        return is_dated(data_) ? format_date(instant_of(data_, time)) : "";
    }

    const History& data_;
    std::string failures_;
};

void add_trend_figure(KeyFigureList& list, const Result& result) {
    const Trend& trend = *result.trend;
    list.add_name("Trend", trend.laplace ? trend_label(result) : "Too little data", "trend.verdict",
                  verdict_name(trend.verdict));
    if (trend.laplace) {
        list.figures.back().facts.push_back(
            number_fact("trend.laplace", to_decimals(*trend.laplace, 2), laplace_tolerance));
    }
}

void add_forecast_figures(KeyFigureList& list, const Forecast& forecast,
                          const ForecastDetail& detail, const History& data) {
    for (std::size_t i = 0; i < forecast.horizons.size(); ++i) {
        list.add_horizon(i + 1, forecast.horizons[i]);
    }
    list.add_range("Time between " + list.failures(), "forecast.mtbf", detail.mtbf, 0,
                   forecasting::unit_suffix(data));
    list.add_range("Faults not yet found", "forecast.remaining_faults", detail.remaining_faults,
                   count_tolerance);
}

void add_backlog_figures(KeyFigureList& list, const Backlog& backlog, const History& data) {
    list.add_count("Open bugs", "backlog.open", backlog.census.open());
    for (std::size_t i = 0; i < backlog.horizons.size(); ++i) {
        const BacklogHorizon& each = backlog.horizons[i];
        const std::string key = fmt::format("backlog.horizon_{}", i + 1);
        const std::string span = format_duration(each.horizon, data.unit);
        list.add_range("Open now, closed in " + span, key + ".closed", each.closed,
                       count_tolerance);
        list.add_range("Open bugs in " + span, key + ".open", each.open, count_tolerance);
    }
    if (backlog.paths) {
        list.add_wait("Open now, all closed", "backlog.cleared",
                      backlog.lead + backlog.cleared.median);
    }
}

void add_gate_figures(KeyFigureList& list, const TargetOutlook& target, const CleanWait* clean) {
    // A count of open bugs is known, so it has no chance.
    if (!target.is_on_open_reports()) {
        list.add_chance("Chance that the target holds", "target.chance", target.chance);
    }
    if (!target.no_dates) {
        list.add_wait("Target likely met", "target.wait", target.met_wait.median);
    }
    if (clean != nullptr) {
        list.add_wait(fmt::format("Target met if no more {} come", list.failures()),
                      "target.clean_wait", clean->wait, clean_wait_tolerance * clean->wait);
    }
    if (target.chance_by) {
        list.add_chance("Chance by the planned date", "target.chance_by", *target.chance_by);
    }
}

void add_decision_figures(KeyFigureList& list, const Result& result) {
    const TargetOutlook* target = forecasting::judged_target(result);
    if (target != nullptr) {
        add_gate_figures(list, *target, result.clean_wait.get());
    }
    if (const ReleaseOutlook* release = forecasting::costed_release(result)) {
        list.add_release("Cheapest release", "release.optimum", release->optimum);
        if (target != nullptr) {
            list.add_release("Cheapest release that meets the target", "release.with_target",
                             release->with_target);
        }
    }
}

void add_release_figures(KeyFigureList& list, const Result& result) {
    const ReleaseAnalysis& releases = *result.releases;
    if (const ListedRelease* current = current_release(result)) {
        list.add_name("Current release", current->version, "releases.current", current->version);
    }
    if (const std::optional<ReleaseComparison>& comparison = releases.comparison) {
        const ListedRelease& release = releases.list[comparison->release];
        const double reports = release.at_same_age.value();
        list.figures.push_back(
            {"Against earlier releases",
             fmt::format("{} has {}, {}", release.version, count_of(reports, "bug"),
                         comparison_phrase(comparison->verdict)),
             {text_fact("releases.compared", release.version),
              number_fact("releases.reports", reports),
              text_fact("releases.verdict", comparison_name(comparison->verdict))}});
    }
}

void add_component_figures(KeyFigureList& list, const ComponentAnalysis& components) {
    if (components.breakdown && !components.breakdown->risk.leaders.empty()) {
        const std::string& name = components.breakdown->risk.leaders.front().name;
        list.add_name("Component with most faults now", name, "components.riskiest", name);
    }
    if (components.portability) {
        const std::string_view name = port_verdict_name(components.portability->verdict);
        list.add_name("Port", std::string(name), "portability.verdict", name);
    }
}

} // namespace

std::vector<KeyFigure> key_figures(const Result& result) {
    const History& data = failures_of(result);

    KeyFigureList list(data, noun_of(result) + "s");
    list.add_data();
    if (result.trend) {
        add_trend_figure(list, result);
    }
    if (const Forecast* forecast = forecasting::usable_forecast(result)) {
        add_forecast_figures(list, *forecast, *result.forecast_detail, data);
    }
    if (result.backlog) {
        add_backlog_figures(list, *result.backlog, data);
    }
    add_decision_figures(list, result);
    if (result.releases) {
        add_release_figures(list, result);
    }
    if (result.components) {
        add_component_figures(list, *result.components);
    }
    const Verdict verdict = verdict_of(result);
    list.add_name("Verdict", forecasting::verdict_label(verdict), "verdict", status_name(verdict));
    return std::move(list.figures);
}

} // namespace rpat
