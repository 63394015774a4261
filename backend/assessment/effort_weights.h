#pragma once

#include "core/cancellation.h"
#include "core/history.h"

namespace rpat {

/// With fewer failures, each activity keeps an equal share of the clock.
inline constexpr std::size_t fewest_failures_for_weights = 10;

/// A history with several columns of effort, on the clock whose weights make `exponential` most
/// likely. Every model then runs on that one clock, so that a target means the same for all.
History with_fitted_weights(const History& data, const Cancellation& cancellation);

} // namespace rpat
