#include "core/parallel.h"

namespace rpat {

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task) {
    for (std::size_t index = 0; index < count; ++index) {
        task(index);
    }
}

} // namespace rpat
