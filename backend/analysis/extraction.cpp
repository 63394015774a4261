#include "analysis/extraction.h"

#include "analysis/data_inputs.h"
#include "analysis/input_stage.h"
#include "spec/spec.h"

namespace rpat {

Extract extract_of(const Result& result, const FileSource& files,
                   const Cancellation& cancellation) {
    Diagnostics problems;
    auto inputs = read_data_files(result, files, problems);
    if (!inputs) {
        return {.refusal = problems.front().message};
    }
    const Settings& settings = result.spec->settings;
    return make_extract(
        {.loaded = *result.data,
         .settings = result.unconfigured ? std::nullopt : std::optional(settings.data),
         .tracker = tracker_settings_of(settings),
         .inputs = std::move(*inputs),
         .cancellation = cancellation});
}

} // namespace rpat
