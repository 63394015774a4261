// backlog_tuning FILE.rpat...
// Forecasts the closed and then the open reports at each of a file's horizons, under every
// candidate for the tuned constants.
#include "../helpers/trials.h"
#include "assessment/backlog/backlog.h"

namespace {

using rpat::backlog::Tuning;

std::vector<Tuning> candidates() {
    std::vector<Tuning> tunings;
    for (const double memory : {90.0, 180.0, 360.0}) {
        for (const double pace_sd : {0.2, 0.35, 0.5}) {
            for (const double batching : {0.0, 1.5, 3.0, 6.0}) {
                tunings.push_back({memory, pace_sd, batching});
            }
        }
    }
    return tunings;
}

std::string trial(const rpat::Result& result, const Tuning& tuning) {
    const rpat::Backlog backlog = assess_backlog(
        tracker_of(result), {.forecast = result.spec->settings.forecast, .tuning = tuning});
    std::vector<rpat::Quantiles> ranges;
    for (const rpat::BacklogHorizon& each : backlog.horizons) {
        ranges.insert(ranges.end(), {each.closed, each.open});
    }
    return rpat::bench::trial_json(fmt::format("memory {}, spread {}, batching {}", tuning.memory,
                                               tuning.pace_sd, tuning.batching),
                                   tuning == Tuning{}, ranges);
}

} // namespace

int main(int argc, char** argv) {
    return rpat::bench::print_trials(argc, argv, candidates(), trial);
}
