#pragma once

#include "assessment/forecast/ensemble.h"
#include "core/diagnostic.h"
#include "core/settings.h"

#include <string>

namespace rpat {

/// A forecast made from the data up to `cut` alone, and what then happened.
struct PastForecast {
    double cut = 0;
    double horizon = 0;
    double failures_before = 0;
    Spread forecast;
    double actual = 0;

    [[nodiscard]] bool held() const {
        return forecast.low <= actual && actual <= forecast.high;
    }
};

struct TrackRecord {
    /// Why `forecasts` is empty.
    std::string reason;
    double level = 0.9;
    /// Oldest first.
    std::vector<PastForecast> forecasts;
    /// How many of them held.
    std::size_t held = 0;
    /// More missed than chance explains.
    bool poor = false;

    Diagnostics diagnostics;
};

/// Refits the models at 40, 50, 60, 70 and 80% of the history, and forecasts the next 20%.
TrackRecord make_track_record(const History& data, const forecasting::Fits& fits,
                              const ModelSettings& models, const ForecastSettings& settings,
                              const Cancellation& cancellation);

} // namespace rpat
