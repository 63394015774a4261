#include "analysis/input_stage.h"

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
    const std::string name = ascii_lower(path);
    return name.ends_with(".rpat") || name.ends_with(".toml");
}

std::string data_path_of(const std::string& spec_path, const std::string& file) {
    // Not normalised: through a symbolic link, "link/.." is not the folder that holds the link.
    return join_path(folder_of(spec_path), generic_path(file));
}

Diagnostic unreadable_input(const Result& result, const std::string& path,
                            const std::string& cause) {
    if (path == result.path) {
        return error_at("", "unreadable-file", fmt::format("The file {}.", cause));
    }
    return error_at(
        "data.file", "unreadable-file",
        fmt::format("The data file \"{}\" {}. Paths are relative to the .rpat file.", path, cause));
}

Spec spec_for_data(const LoadedData& data) {
    Spec spec;
    spec.settings.data = data.resolved;
    for (const ModelName& model : model_names()) {
        spec.settings.model.use.push_back(model.name);
    }
    return spec;
}

TrackerSettings tracker_settings_of(const Settings& settings) {
    return {settings.backlog.where, settings.backlog.exclude, settings.releases};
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
    if (target && target->by && target->by->kind != Moment::Kind::Number && !history.calendar) {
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

Result InputStage::run(const AnalysisRequest& request, const FileSource& files) {
    Result result{.path = request.path,
                  .unconfigured = !request.text && !names_a_spec(request.path),
                  .estimates_only = request.depth != Depth::Full};
    if (result.unconfigured) {
        result.data_path = request.path;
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
    if (const std::string& file = result.spec->settings.data.file; !file.empty()) {
        result.data_path = data_path_of(request.path, file);
    }
    if (!has_errors(result.spec->diagnostics)) {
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
            result.diagnostics.push_back(unreadable_input(result, request.path, contents.error));
            return;
        }
    }
    const std::string& text = request.text ? *request.text : *contents.bytes;
    result.spec = spec_.get(text, [&text] { return parse_spec(text, model_names()); });
}

void InputStage::read_data(Result& result, const FileSource& files,
                           const Cancellation& cancellation) {
    const std::string& path = result.data_path;
    const auto settings = result.spec ? std::optional(result.spec->settings.data) : std::nullopt;
    const auto tracker =
        result.spec ? tracker_settings_of(result.spec->settings) : TrackerSettings{};

    // The stamp is taken first, so a file that changes while it is read is read again next time.
    const std::string stamp = path.empty() ? "inline" : files.stamp(path);
    const DataKey key{settings, tracker, path, stamp};
    if (stamp.empty()) {
        data_.clear();
    }

    FileContents contents;
    if (!path.empty() && !data_.holds(key)) {
        contents = files.read(path, limits::data_bytes);
        if (!contents.bytes) {
            result.diagnostics.push_back(unreadable_input(result, path, contents.error));
            return;
        }
    }
    result.data = data_.get(key, [&] {
        DataBytes bytes(std::move(contents.bytes));
        LoadedData loaded =
            settings ? load_data(*settings, std::move(bytes), path, cancellation, tracker)
                     : load_unconfigured(std::move(bytes), path, cancellation);
        spell_out_fixes(loaded.diagnostics);
        return loaded;
    });
}

} // namespace rpat
