#include "output/campaign/campaign_words.h"

#include "assessment/effort_weights.h"
#include "core/effort.h"
#include "core/text.h"
#include "output/campaign/effort_figures.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "output/words.h"

#include <fmt/core.h>

namespace rpat {

using forecasting::duration_text;

std::string record_phrase(const Result& result) {
    const History& data = failures_of(result);
    const std::string time = duration_text(observed_time(data), data);
    const auto failures = static_cast<double>(failure_count(data));
    return failures == 0 ? fmt::format("{} without a {}", time, noun_of(result))
                         : fmt::format("{} in {}", count_of(failures, noun_of(result)), time);
}

std::string bound_text(const History& data, double confidence) {
    const double bound = exposure_of(data).mtbf_at_least(confidence);
    return "at least " + duration_text(-round_up(-bound), data);
}

std::string clean_wait_text(const History& data, double wait) {
    const std::string span = duration_text(round_up(wait), data);
    return is_dated(data) ? fmt::format("{}, to {}", span, format_moment(data, data.end + wait))
                          : span;
}

std::string clock_sentence(const Effort& effort, const History& data) {
    std::vector<std::string> names;
    for (const Effort::Activity& activity : effort.activities) {
        names.push_back(fmt::format("\"{}\"", activity.name));
    }
    std::string text = fmt::format("Time is the effort in {}", list_in_words(names));
    const auto idle = static_cast<double>(idle_periods(effort));
    text += idle > 0 ? fmt::format(", which leaves out {}.", count_of(idle, "idle period")) : ".";
    if (effort.calendar) {
        text += fmt::format(" Dates ahead assume the recent {} a day.",
                            duration_text(to_significant_digits(daily_pace(effort), 2), data));
    }
    return text;
}

std::string leader_sentence(const Effort& effort) {
    if (!effort.fitted) {
        return fmt::format("Comparing the activities takes at least {} failures, and more periods "
                           "than activities. Until then each counts for an equal share.",
                           fewest_failures_for_weights);
    }
    return fmt::format("\"{}\" {} the most for each unit spent{}.", heaviest(effort).name,
                       effort.clear_leader ? "finds" : "seems to find",
                       effort.clear_leader ? "" : ", but the data does not show that clearly");
}

} // namespace rpat
