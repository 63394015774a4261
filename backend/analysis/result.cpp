#include "analysis/result.h"

#include "data/load.h"

namespace rpat {

bool has_failures(const Result& result) {
    return result.data && result.data->failures;
}

const History& failures_of(const Result& result) {
    return result.data->failures.value();
}

std::vector<const Fit*> fits_of(const Result& result) {
    std::vector<const Fit*> fits;
    fits.reserve(result.models.size());
    for (const ModelResult& model : result.models) {
        fits.push_back(model.fit.get());
    }
    return fits;
}

} // namespace rpat
