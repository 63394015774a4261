#pragma once

#include <cstddef>
#include <functional>

namespace rpat {

/// Calls `task(i)` for each i below `count`, on this thread and on any cores that are idle. Calls
/// may nest. The first exception is rethrown. RPAT_THREADS limits the number of cores used.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task);

} // namespace rpat
