#include "server/publisher.h"

#include "core/uri.h"
#include "server/features/problems.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

constexpr const char* watched_files_method = "workspace/didChangeWatchedFiles";

/// Matching a few files too many is harmless: their stamps show that nothing changed.
std::string glob_for(const std::string& path) {
    std::string name = file_name_of(path);
    const auto is_special = [](char c) {
        return std::string_view("*[]{}\\").find(c) != std::string_view::npos;
    };
    std::replace_if(name.begin(), name.end(), is_special, '?');
    return "**/" + name;
}

Json watchers_for(const Dependencies& dependencies) {
    std::set<std::string> globs;
    for (const std::string& folder : dependencies.folders) {
        globs.insert(glob_for(resolve_path(folder)) + "/*");
    }
    for (const std::string& file : dependencies.files) {
        const std::string folder = parent_folder(file);
        if (std::count(dependencies.folders.begin(), dependencies.folders.end(), folder) == 0) {
            globs.insert(glob_for(file));
        }
    }
    Json watchers = Json::array();
    for (const std::string& glob : globs) {
        watchers.push_back({{"globPattern", glob}});
    }
    return watchers;
}

Json dependencies_json(const std::string& uri, const Dependencies& dependencies) {
    const auto uris_of = [](const std::vector<std::string>& paths) {
        Json uris = Json::array();
        for (const std::string& path : paths) {
            uris.push_back(uri_of_path(path));
        }
        return uris;
    };
    Json json{{"uri", uri}, {"files", uris_of(dependencies.files)}};
    if (!dependencies.folders.empty()) {
        json["folders"] = uris_of(dependencies.folders);
    }
    return json;
}

std::string_view work_in_hand(const Document& document) {
    const Stage* stage = document.stage();
    if (stage == nullptr || stage->result.complete || !stage->result.data) {
        return "Reading the data";
    }
    return stage->result.models.empty() ? "Fitting the models"
                                        : "Checking the models and forecasting";
}

} // namespace

void Publisher::publish_stage(const Document& document) {
    const Stage& stage = *document.stage();
    const std::optional<std::int64_t> version = document.version();
    if (version) {
        publish_dependencies(document, published_[document.uri()]);
        publish_diagnostics(document, published_[document.uri()]);
    }
    endpoint_.notify_serialized(
        "rpat/result",
        fmt::format(R"({{"uri":{},"version":{},"result":{}}})", serialize(document.uri()),
                    version ? std::to_string(*version) : "null", stage.json));
    if (!version) {
        return;
    }

    Published& published = published_[document.uri()];
    if (!stage.result.complete) {
        if (published.progress_begun) {
            const Json value{{"kind", "report"}, {"message", work_in_hand(document)}};
            endpoint_.notify("$/progress", {{"token", published.progress}, {"value", value}});
        }
        return;
    }
    end_progress(published);
    if (client_.refreshes_hints) {
        endpoint_.request("workspace/inlayHint/refresh", nullptr);
    }
    if (client_.refreshes_lenses) {
        endpoint_.request("workspace/codeLens/refresh", nullptr);
    }
}

void Publisher::report_progress(const Document& document) {
    constexpr std::chrono::milliseconds noticeable{500};
    Published& published = published_[document.uri()];
    if (!client_.shows_progress || !published.progress.empty() ||
        document.running_time() < noticeable) {
        return;
    }

    const std::string token = fmt::format("rpat-{}", ++last_token_);
    const Json begin{{"kind", "begin"},
                     {"title", "Analysing " + file_name_of(document.path())},
                     {"message", work_in_hand(document)}};
    published.progress = token;
    endpoint_.request("window/workDoneProgress/create", {{"token", token}},
                      [this, token, begin, uri = document.uri()] {
                          // If the work ended meanwhile, the client still needs to see it end.
                          endpoint_.notify("$/progress", {{"token", token}, {"value", begin}});
                          const auto found = published_.find(uri);
                          if (found != published_.end() && found->second.progress == token) {
                              found->second.progress_begun = true;
                          } else {
                              Published ended{.progress = token, .progress_begun = true};
                              end_progress(ended);
                          }
                      });
}

void Publisher::withdraw(const std::string& uri) {
    Published& published = published_[uri];
    end_progress(published);
    stop_watching(published);
    replace_data_diagnostics(published, {});
    if (published.dependencies) {
        endpoint_.notify("rpat/dependencies", dependencies_json(uri, {}));
    }
    endpoint_.notify("textDocument/publishDiagnostics",
                     {{"uri", uri}, {"diagnostics", Json::array()}});
    published_.erase(uri);
}

void Publisher::publish_diagnostics(const Document& document, Published& published) {
    const Result& result = document.stage()->result;
    Json own = Json::array();
    std::map<std::string, std::set<std::string>> in_data;
    for (const Diagnostic& diagnostic : editor_diagnostics(document)) {
        own.push_back(document_diagnostic(diagnostic, result, client_));
        if (is_in_data_file(diagnostic, result)) {
            in_data[uri_of_path(diagnostic.file)].insert(serialize(lsp_diagnostic(diagnostic)));
        }
    }
    endpoint_.notify("textDocument/publishDiagnostics",
                     {{"uri", document.uri()},
                      {"version", document.version().value_or(0)},
                      {"diagnostics", own}});
    if (result.data || result.complete) {
        replace_data_diagnostics(published, std::move(in_data));
    }
}

/// Several documents may use one data file, whose list is then the union of theirs.
void Publisher::replace_data_diagnostics(Published& published,
                                         std::map<std::string, std::set<std::string>> in_data) {
    if (in_data == published.in_data) {
        return;
    }
    auto touched = std::exchange(published.in_data, std::move(in_data));
    touched.insert(published.in_data.begin(), published.in_data.end());

    for (const auto& file : touched) {
        std::set<std::string> merged;
        for (const auto& [uri, other] : published_) {
            if (const auto found = other.in_data.find(file.first); found != other.in_data.end()) {
                merged.insert(found->second.begin(), found->second.end());
            }
        }
        Json list = Json::array();
        for (const std::string& diagnostic : merged) {
            list.push_back(Json::parse(diagnostic));
        }
        endpoint_.notify("textDocument/publishDiagnostics",
                         {{"uri", file.first}, {"diagnostics", list}});
    }
}

void Publisher::publish_dependencies(const Document& document, Published& published) {
    const Dependencies& dependencies = document.dependencies();
    if (published.dependencies.value_or(Dependencies{}) == dependencies) {
        return;
    }
    published.dependencies = dependencies;
    endpoint_.notify("rpat/dependencies", dependencies_json(document.uri(), dependencies));

    stop_watching(published);
    const Json watchers = watchers_for(dependencies);
    if (client_.watches_files && !watchers.empty()) {
        published.watcher = fmt::format("rpat-{}", ++last_token_);
        const Json registration{{"id", published.watcher},
                                {"method", watched_files_method},
                                {"registerOptions", {{"watchers", watchers}}}};
        endpoint_.request("client/registerCapability",
                          {{"registrations", Json::array({registration})}});
    }
}

void Publisher::stop_watching(Published& published) {
    if (!published.watcher.empty()) {
        const Json registration{{"id", std::exchange(published.watcher, {})},
                                {"method", watched_files_method}};
        // The misspelling is LSP's own.
        endpoint_.request("client/unregisterCapability",
                          {{"unregisterations", Json::array({registration})}});
    }
}

void Publisher::end_progress(Published& published) {
    if (std::exchange(published.progress_begun, false)) {
        endpoint_.notify("$/progress",
                         {{"token", published.progress}, {"value", {{"kind", "end"}}}});
    }
    published.progress.clear();
}

} // namespace rpat::server
