#include "analysis/input_stage.h"

#include "analysis/data_inputs.h"
#include "core/limits.h"
#include "core/paths.h"
#include "core/text.h"
#include "data/load.h"
#include "spec/spec.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

namespace rpat {
namespace {

bool names_a_spec(const std::string& path) {
    return is_spec_name(path) || ascii_lower(path).ends_with(".toml");
}

Spec spec_for_data(const LoadedData& data) {
    Spec spec;
    spec.settings.data = data.resolved;
    for (const ModelName& model : model_names()) {
        spec.settings.model.use.push_back(model.name);
    }
    return spec;
}

/// What the file asks for and its data cannot give. The loader is not told, so that asking does
/// not make it read the data again.
Diagnostics unmet_needs(const Spec& spec, const LoadedData& data, const History& history) {
    Diagnostics errors;
    for (const char* key :
         {"target.open", "backlog", "data.closed_statuses", "data.open_statuses"}) {
        if (!history.queue && errors.empty() && spec.places.contains(key)) {
            errors.push_back(error_at(key, "no-backlog",
                                      fmt::format("`{}` needs to know which reports are open. {}",
                                                  key, data.why_no_queue)));
        }
    }
    if (!history.attributes.releases && spec.places.contains("releases")) {
        errors.push_back(
            error_at("releases", "no-releases",
                     "[releases] needs to know which release each report is against. " +
                         data.why_no_releases));
    }
    const auto& target = spec.settings.target;
    if (target && target->by && target->by->kind != Moment::Kind::Number && !is_dated(history)) {
        errors.push_back(error_at("target.by", "date-for-undated-data",
                                  "The data has no dates, so `by` must be a number: the time since "
                                  "testing began."));
    }
    return errors;
}

void refuse_unmet_needs(Result& result) {
    if (!result.data || !result.data->failures) {
        return;
    }
    const Diagnostics errors = unmet_needs(*result.spec, *result.data, *result.data->failures);
    if (!errors.empty()) {
        LoadedData refused = *result.data;
        refused.failures.reset();
        refused.diagnostics.insert(refused.diagnostics.end(), errors.begin(), errors.end());
        result.data = std::make_shared<const LoadedData>(std::move(refused));
    }
}

} // namespace

TrackerSettings tracker_settings_of(const Settings& settings) {
    return {settings.backlog.where, settings.backlog.exclude, settings.releases};
}

Result InputStage::run(const AnalysisRequest& request, const FileSource& files) {
    Result result{.path = request.path,
                  .unconfigured = !request.text && !names_a_spec(request.path),
                  .estimates_only = request.depth != Depth::Full};
    if (result.unconfigured) {
        result.data_files = {{request.path, request.path}};
        read_data(result, files, request.cancellation);
        if (result.data) {
            result.spec = std::make_shared<const Spec>(spec_for_data(*result.data));
        }
        return result;
    }

    read_spec(result, request, files);
    if (!result.spec) {
        return result;
    }
    find_data_files(result, files);
    if (!has_errors(result.spec->diagnostics) && !has_errors(result.diagnostics)) {
        read_data(result, files, request.cancellation);
        refuse_unmet_needs(result);
    }
    return result;
}

void InputStage::read_spec(Result& result, const AnalysisRequest& request,
                           const FileSource& files) {
    FileContents contents;
    if (!request.text) {
        contents = files.read(request.path, limits::spec_bytes);
        if (!contents.bytes) {
            result.diagnostics.push_back(unreadable_file(contents.error));
            return;
        }
    }
    const std::string& text = request.text ? *request.text : *contents.bytes;
    result.spec = spec_.get(text, [&text] { return parse_spec(text, model_names()); });
}

void InputStage::read_data(Result& result, const FileSource& files,
                           const Cancellation& cancellation) {
    const auto settings = result.spec ? std::optional(result.spec->settings.data) : std::nullopt;
    const auto tracker =
        result.spec ? tracker_settings_of(result.spec->settings) : TrackerSettings{};

    // Stamps are taken first, so a file that changes while it is read is read again next time.
    std::vector<StampedPath> stamps;
    for (const DataPath& file : result.data_files) {
        stamps.emplace_back(file.path, files.stamp(file.path));
        if (stamps.back().second.empty()) {
            data_.clear();
        }
    }
    const DataKey key{settings, tracker, stamps};

    std::vector<DataInput> inputs;
    if (!data_.holds(key)) {
        auto read = read_data_files(result, files, result.diagnostics);
        if (!read) {
            return;
        }
        inputs = std::move(*read);
    }
    result.data = data_.get(key, [&] {
        LoadedData loaded =
            settings
                ? load_data(*settings, std::move(inputs), cancellation, tracker)
                : load_unconfigured(std::move(inputs.front().bytes), result.path, cancellation);
        spell_out_fixes(loaded.diagnostics);
        return loaded;
    });
}

} // namespace rpat
