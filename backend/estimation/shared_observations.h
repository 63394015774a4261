#pragma once

#include "estimation/fit.h"

#include <map>
#include <mutex>
#include <tuple>

namespace rpat {
namespace estimation {
struct Observations;
}

/// On a long history, making the data ready costs about as much as the search, and most models
/// need it in the same form. This does it once for all the fits of one history and of its
/// beginnings, on any threads.
class SharedObservations {
public:
    std::shared_ptr<const estimation::Observations> get(const ModelInfo& model, const History& data,
                                                        Method method);

private:
    struct Entry {
        std::mutex making;
        std::shared_ptr<const estimation::Observations> observed;
    };

    /// The form that the model needs, and where the history ends in time and in failures.
    using Key = std::tuple<Family, int, Method, double, std::size_t>;

    std::mutex mutex_;
    std::map<Key, Entry> entries_;
};

/// From `options.shared`, if that is set.
std::shared_ptr<const estimation::Observations> observations_for(const ModelInfo& model,
                                                                 const History& data, Method method,
                                                                 const FitOptions& options);

} // namespace rpat
