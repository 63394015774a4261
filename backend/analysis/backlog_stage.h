#pragma once

#include "analysis/memo.h"
#include "analysis/result.h"
#include "assessment/backlog/backlog.h"

#include <tuple>

namespace rpat {

/// The open reports and their track record, where the data says which reports are closed.
class BacklogStage {
public:
    void assess(Result& result, const Cancellation& cancellation);
    void backtest(Result& result, const Cancellation& cancellation);

private:
    using Data = std::shared_ptr<const LoadedData>;

    Memo<std::tuple<Data, BacklogSettings, ForecastSettings, std::optional<double>>, Backlog>
        backlog_;
    Memo<std::tuple<Data, double>, TrackRecord> track_record_;
};

} // namespace rpat
