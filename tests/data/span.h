#pragma once

#include "data/outcome.h"

#include <fmt/core.h>

namespace rpat::testing {

/// A load of dated reports as "12 from 2024-01-08 to 2024-04-12", or else its outcome.
inline std::string span_of(const LoadedData& loaded) {
    const History history = loaded.failures.value_or(History{});
    if (!history.calendar || !history.times) {
        return outcome(loaded);
    }
    return fmt::format("{} from {} to {}", history.times->size(),
                       format_date(history.calendar->instant(history.times->front())),
                       format_date(history.calendar->instant(history.times->back())));
}

} // namespace rpat::testing
