#include "estimation/shared_observations.h"

#include "estimation/observations.h"

namespace rpat {

std::shared_ptr<const estimation::Observations>
SharedObservations::get(const ModelInfo& model, const History& data, Method method) {
    const Key key{model.family, static_cast<int>(model.form->wait()), method, data.end,
                  failure_count(data)};
    std::unique_lock lock(mutex_);
    Entry& entry = entries_[key];
    lock.unlock();

    const std::lock_guard making(entry.making);
    if (!entry.observed) {
        entry.observed = observations_for(model, data, method, {});
    }
    return entry.observed;
}

std::shared_ptr<const estimation::Observations> observations_for(const ModelInfo& model,
                                                                 const History& data, Method method,
                                                                 const FitOptions& options) {
    if (options.shared != nullptr) {
        return options.shared->get(model, data, method);
    }
    return std::make_shared<const estimation::Observations>(
        estimation::observe(model, data, method));
}

} // namespace rpat
