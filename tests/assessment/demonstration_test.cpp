#include "assessment/decision/clean_wait.h"
#include "core/random.h"
#include "models/model_info.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

using namespace rpat;

namespace {

ForecastOptions with_all_models() {
    ForecastOptions options;
    for (const ModelInfo* model : all_models()) {
        options.models.use.push_back(model->name);
    }
    return options;
}

History test_run(std::vector<double> times, double end) {
    std::sort(times.begin(), times.end());
    return {.times = std::move(times), .end = end};
}

TargetOutlook judged(const History& data, const TargetSettings& target) {
    const Forecast forecast = make_forecast(data, with_all_models());
    return target_outlook({.failures = forecast.paths, .exposure = exposure_of(data)}, target, 0.9);
}

/// For an MTBF of 1. Where the exposure rules a pass out, no forecast need be made to see that.
bool passes(const History& data, double confidence) {
    return exposure_of(data).most_confidence(1) >= confidence &&
           judged(data, {.mtbf = 1, .confidence = confidence}).met;
}

/// The Poisson count at a probability.
int poisson_count(double mean, double probability) {
    int count = 0;
    for (double term = std::exp(-mean), below = term; below < probability; below += term) {
        term *= mean / ++count;
    }
    return count;
}

std::vector<double> uniform_times(int count, double span, Random& random) {
    std::vector<double> times(static_cast<std::size_t>(count));
    std::generate(times.begin(), times.end(), [&] { return span * random.uniform(); });
    return times;
}

} // namespace

TEST_CASE("the exact bound has its worked values") {
    const Exposure six = exposure_of(test_run({1e3, 2e3, 3e3, 5e3, 7e3, 9e3}, 1e4));
    CHECK(six.mtbf_at_least(0.8) == Approx(1101.8816).epsilon(1e-7));
    CHECK(exact_time(0, 0.9) == Approx(2.302585).epsilon(1e-6));
    // A failure in 0.5% of runs.
    CHECK(std::ceil(exposure_of(test_run({}, 0)).shortfall(200, 0.9)) == 461);
    CHECK(musa_accept_time(0) == Approx(2.19722).epsilon(1e-5));
    CHECK(musa_accept_time(16) == Approx(13.28758).epsilon(1e-6));
    CHECK(musa_reject_time(16) == Approx(8.89313).epsilon(1e-6));
}

TEST_CASE("a plan's time leaves a product on target the risk allowed") {
    const auto at_most = [](int failures, double mean) {
        double sum = 0;
        for (int count = 0; count <= failures; ++count) {
            sum += std::exp(count * std::log(mean) - mean - std::lgamma(count + 1.0));
        }
        return sum;
    };
    const int allowed = GENERATE(0, 1, 4, 9);
    const TestPlan plan = test_plan(allowed, 100, 0.8);
    CHECK(at_most(allowed, plan.time / 100) == Approx(0.2));
    CHECK(at_most(allowed, plan.time / 200) == Approx(plan.chance_twice_as_good));
}

TEST_CASE("few failures are judged at a constant rate") {
    const TargetOutlook two = judged(test_run({1200, 3400}, 5000), {.mtbf = 100});
    CHECK((two.met && two.at_constant_rate));

    const TargetOutlook none = judged(test_run({}, 230), {.mtbf = 100});
    CHECK(!none.met);
    CHECK(none.chance == Approx(1 - std::exp(-2.3)));
    CHECK(std::isinf(none.criteria.at(0).now.high));

    // 90% over 10 hours is an MTBF of 94.9.
    const TargetSettings reliable{.reliability = 0.9, .mission = 10};
    CHECK(judged(test_run({}, 219), reliable).met);
    CHECK(!judged(test_run({}, 218), reliable).met);
    CHECK(judged(test_run({}, 1e6), {.mtbf = 1, .remaining_faults = 9}).undecided ==
          Undecided::NoForecast);
}

TEST_CASE("a burst at the end is not averaged away") {
    CHECK(judged(test_run({1000, 3000, 5000}, 5000), {.mtbf = 100}).met);
    const History burst = test_run({4999, 4999.5, 5000}, 5000);
    CHECK(!judged(burst, {.mtbf = 100}).met);
    const double wait = clean_wait(burst, {}, {.mtbf = 100}).wait;
    CHECK(judged(test_run({4999, 4999.5, 5000}, 5000 + wait), {.mtbf = 100}).met);
}

TEST_CASE("the clean wait meets the target, and a shorter one does not") {
    const std::vector<double> all{3, 9, 12, 20, 31, 38, 55, 64, 80, 99, 130, 170, 210, 260};
    const auto count = GENERATE(0, 2, 4, 6, 14);
    const std::vector<double> times(all.begin(), all.begin() + count);
    const TargetSettings target{.mtbf = 150};
    INFO(count << " failures");
    const CleanWait clean = clean_wait(test_run(times, 300), with_all_models(), target);
    CHECK(judged(test_run(times, 300 + clean.wait), target).met);
    CHECK(!judged(test_run(times, 300 + clean.wait * (count < 5 ? 0.999 : 0.85)), target).met);

    std::vector<double> more = times;
    more.push_back(300);
    CHECK(clean.after_failure > clean.wait);
    CHECK(judged(test_run(more, 300 + clean.after_failure), target).met);
}

TEST_CASE("a clean run counts, though the reports were observed only up to the last") {
    const std::vector<double> all{3, 9, 12, 20, 31, 38, 55, 64, 80, 99, 130, 170, 210, 260};
    const auto count = GENERATE(4, 14);
    const std::vector<double> times(all.begin(), all.begin() + count);
    const TargetSettings target{.mtbf = 150};
    History padded = test_run(times, times.back() + 0.5);
    padded.observed_until = times.back();

    const CleanWait stated = clean_wait(test_run(times, times.back()), with_all_models(), target);
    const CleanWait clean = clean_wait(padded, with_all_models(), target);
    CHECK(std::isfinite(clean.after_failure));
    CHECK(clean.wait == stated.wait);
    CHECK(clean.after_failure == stated.after_failure);
}

TEST_CASE("a planned date before the clean wait has no chance") {
    const SamplePaths no_paths;
    Prospects prospects{
        .failures = no_paths, .deadline = 300, .exposure = exposure_of(test_run({50}, 200))};
    CHECK(target_outlook(prospects, {.mtbf = 100}, 0.9).chance_by.value() > 0.1);
    prospects.least_wait = 301;
    CHECK(target_outlook(prospects, {.mtbf = 100}, 0.9).chance_by == 0.0);
}

// The counts are stratified, so the share that the exact bound passes has no sampling error.
TEST_CASE("a product just below the target is seldom called met", "[calibration]") {
    constexpr int histories = 400;
    const double confidence = GENERATE(0.8, 0.9);
    // The first five are just long enough to pass with 0 to 4 failures, which is the worst case.
    std::vector<double> lengths{1, 10, 12, 15, 20, 30};
    for (const double allowed : {0, 1, 2, 3, 4, 5, 7}) {
        lengths.push_back(exact_time(allowed, confidence) + 0.001);
    }
    std::sort(lengths.begin(), lengths.end());
    Random random(17);
    std::string shares;
    for (const double length : lengths) {
        int met = 0;
        for (int i = 0; i < histories; ++i) {
            const int count = poisson_count(1.001 * length, (i + 0.5) / histories);
            met +=
                passes(test_run(uniform_times(count, length, random), length), confidence) ? 1 : 0;
        }
        INFO("confidence " << confidence << ", " << length << " failures expected");
        CHECK(met <= std::lround((1 - confidence) * histories));
        shares += fmt::format(" {:.1f}: {:.1f}%", length, 100.0 * met / histories);
    }
    fmt::print("Called met at {}, by the failures expected:{}\n", confidence, shares);
}

TEST_CASE("one more failure never turns the verdict to met", "[calibration]") {
    Random random(23);
    int passed = 0;
    for (int i = 0; i < 1000; ++i) {
        // Failures bunched at the start are what a forecast takes for growth.
        const double length = 2 + 14 * random.uniform();
        const double bunch = std::pow(100, -random.uniform());
        const int count = 3 + i % 7;
        std::vector<double> times = uniform_times(count, bunch * length, random);
        const History before = test_run(times, length);
        // The fifth may come at any time. From the tenth on, an early one is a sign of growth.
        times.push_back(count == 4 ? length * random.uniform() * (i % 2 == 0 ? bunch : 1) : length);
        if (passes(test_run(times, length), 0.9)) {
            ++passed;
            INFO(count << " failures in " << length);
            CHECK(passes(before, 0.9));
        }
    }
    CHECK(passed > 100);
}
