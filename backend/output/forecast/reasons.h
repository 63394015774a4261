// Why a forecast, or part of a decision, is missing, in plain words. Each is empty if nothing is.
#pragma once

#include "analysis/result.h"
#include "assessment/decision/decision.h"
#include "assessment/forecast/backtest.h"

namespace rpat::forecasting {

/// `failures` are those of the history, or of the slice, that was forecast.
std::string reason_text(const Forecast& forecast, std::size_t failures, std::string_view noun);
std::string reason_text(const TrackRecord& record);
std::string reason_text(std::optional<Undecided> reason, const Result& result);

} // namespace rpat::forecasting
