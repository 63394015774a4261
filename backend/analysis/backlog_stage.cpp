#include "analysis/backlog_stage.h"

#include "spec/spec.h"

namespace rpat {

void BacklogStage::assess(Result& result, const Cancellation& cancellation) {
    const Settings& settings = result.spec->settings;
    if (tracker_of(result).queue) {
        const std::optional<double> deadline = deadline_of(result);
        result.backlog =
            backlog_.get({result.data, settings.backlog, settings.forecast, deadline}, [&] {
                return assess_backlog(
                    tracker_of(result),
                    {settings.backlog, settings.forecast, deadline, {}, cancellation});
            });
    }
}

void BacklogStage::backtest(Result& result, const Cancellation& cancellation) {
    const Settings& settings = result.spec->settings;
    if (result.backlog && result.backlog->paths) {
        result.backlog_record = track_record_.get({result.data, settings.forecast.level}, [&] {
            return backtest_backlog(tracker_of(result),
                                    {settings.backlog, settings.forecast, {}, {}, cancellation});
        });
    }
}

} // namespace rpat
