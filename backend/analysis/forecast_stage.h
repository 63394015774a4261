#pragma once

#include "analysis/memo.h"
#include "analysis/result.h"
#include "assessment/forecast/decision.h"
#include "assessment/forecast/track_record.h"
#include "assessment/stops.h"

#include <tuple>

namespace rpat {

/// The forecast, the decision drawn from it, and its track record.
class ForecastStage {
public:
    /// What the forecast depends on. The fits are the point estimates, before their intervals.
    struct Inputs {
        std::shared_ptr<const LoadedData> data;
        forecasting::Fits fits;
        ModelSettings models;
        ForecastSettings settings;

        bool operator==(const Inputs&) const = default;
    };

    static Inputs inputs_of(const Result& result);

    [[nodiscard]] bool has_forecast(const Inputs& inputs) const;
    void forecast(Result& result, const Inputs& inputs, const Cancellation& cancellation);

    [[nodiscard]] bool has_track_record(const Inputs& inputs) const;
    void backtest(Result& result, const Inputs& inputs, const Cancellation& cancellation);

private:
    Memo<Inputs, Forecast> forecast_;
    Memo<std::tuple<std::shared_ptr<const Forecast>, Goals>, Decision> decision_;
    Memo<Inputs, TrackRecord> track_record_;
};

} // namespace rpat
