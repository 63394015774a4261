#include "output/summary/summary.h"

#include "output/backlog/backlog_words.h"
#include "output/forecast/phrases.h"
#include "output/sections/trend_words.h"
#include "output/summary/parts.h"
#include "spec/spec.h"

namespace rpat {
namespace {

std::string leading_chart(const Result& result) {
    const std::optional<TargetSettings>& target = result.spec->settings.target;
    const bool about_open = target ? target->open.has_value() : backlog::has_count(result);
    if (about_open && result.backlog && backlog::shows_flow(result)) {
        return "burn-down";
    }
    const TargetOutlook* outlook = forecasting::judged_target(result);
    return outlook != nullptr && outlook->at_constant_rate ? "demonstration" : "forecast";
}

void add_answer(Summary& answer, const Result& result) {
    answer.headline = summary::headline_of(result);
    answer.figures = summary::figures_of(result);
    answer.points = summary::points_of(result, answer.figures);
    answer.next = summary::next_steps_of(result);
    answer.chart = leading_chart(result);
    if (forecasting::is_test_plan(result)) {
        answer.label = "Test plan";
    }
}

} // namespace

Summary summarize(const Result& result) {
    Summary answer{.status = verdict_of(result)};
    answer.label = forecasting::verdict_label(answer.status);
    if (answer.status == Verdict::Invalid) {
        answer.headline = "There is no answer until the errors are fixed.";
    } else if (!result.trend) {
        answer.label = "Not analysed";
        answer.headline = "The file and its data are valid.";
    } else if (result.estimates_only) {
        answer.label = "Estimates only";
        answer.headline = trend_point(result).text;
    } else if (answer.status == Verdict::Pending) {
        answer.headline = "Working out the forecast…";
    } else {
        add_answer(answer, result);
    }

    if (has_failures(result)) {
        const std::vector<Paragraph> about_data = summary::data_points_of(result);
        answer.points.insert(answer.points.end(), about_data.begin(), about_data.end());
    }
    return answer;
}

} // namespace rpat
