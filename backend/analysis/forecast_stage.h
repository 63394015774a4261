#pragma once

#include "analysis/memo.h"
#include "analysis/result.h"
#include "assessment/decision/clean_wait.h"
#include "assessment/forecast/backtest.h"
#include "assessment/forecast/detail.h"

#include <tuple>

namespace rpat {

/// The forecast, the decision drawn from it, and its track record.
class ForecastStage {
public:
    struct Inputs {
        std::shared_ptr<const LoadedData> data;
        ModelSettings models;
        ForecastSettings settings;

        bool operator==(const Inputs&) const = default;
    };

    static Inputs inputs_of(const Result& result);

    [[nodiscard]] bool has_forecast(const Inputs& inputs) const;
    void forecast(Result& result, const Inputs& inputs, const Cancellation& cancellation);

    [[nodiscard]] bool has_track_record(const Inputs& inputs) const;
    void backtest(Result& result, const Inputs& inputs, const Cancellation& cancellation);

    [[nodiscard]] bool has_clean_wait(const Result& result, const Inputs& inputs) const;
    void find_clean_wait(Result& result, const Inputs& inputs, const Cancellation& cancellation);

private:
    Memo<Inputs, Forecast> forecast_;
    Memo<std::shared_ptr<const Forecast>, ForecastDetail> detail_;
    Memo<std::tuple<std::shared_ptr<const Forecast>, std::shared_ptr<const Backlog>, Goals>,
         Decision>
        decision_;
    Memo<Inputs, TrackRecord> track_record_;
    Memo<std::pair<Inputs, std::optional<TargetSettings>>, CleanWait> clean_wait_;
    Memo<std::pair<std::shared_ptr<const Decision>, std::shared_ptr<const CleanWait>>, Decision>
        delayed_;
};

} // namespace rpat
