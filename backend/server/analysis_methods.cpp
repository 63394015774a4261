#include "analysis/extraction.h"
#include "analysis/git_files.h"
#include "core/uri.h"
#include "output/ci/diff.h"
#include "output/export/bundle.h"
#include "output/export/pages.h"
#include "output/formats.h"
#include "output/init/init_text.h"
#include "server/methods.h"
#include "server/params.h"
#include "spec/edit.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

using ResultTask = std::function<Json(const Result& result, const Cancellation& cancellation)>;

std::string readable_path(const Services& services, const Json& params) {
    std::string path = path_param(params);
    if (const std::string refusal = services.files.refusal(path); !refusal.empty()) {
        throw RpcError(RpcCode::RequestFailed, fmt::format("{} {}.", path, refusal));
    }
    return path;
}

void answer_in_background(const Services& services, const Reply& reply,
                          const std::function<Json()>& compute) {
    services.background.post({.run = [reply, compute] { reply.answer(compute); },
                              .cancellation = reply.cancellation(),
                              .fail =
                                  [reply](const std::string& cause) {
                                      reply.attempt([&] { throw std::runtime_error(cause); });
                                  }});
}

void answer_from_file(const Services& services, const Json& params, const Reply& reply, Depth depth,
                      const ResultTask& task) {
    const AnalysisRequest request{.path = readable_path(services, params),
                                  .depth = depth,
                                  .cancellation = reply.cancellation()};
    answer_in_background(services, reply, [&services, request, task] {
        return task(Analyzer().analyze(request, services.files), request.cancellation);
    });
}

/// Uses the editor's text and its running analysis if the document is open, else the saved file.
void answer_from_result(const Services& services, const Json& params, const Reply& reply,
                        const ResultTask& task) {
    Document* open = services.documents.find(params.at("uri").get<std::string>());
    if (open == nullptr) {
        answer_from_file(services, params, reply, Depth::Full, task);
        return;
    }
    open->when_current([&services, reply, task](const Document& document) {
        answer_in_background(services, reply, [result = document.stage()->result, reply, task] {
            return task(result, reply.cancellation());
        });
    });
}

void require_no_errors(const Result& result) {
    for (const Diagnostic& diagnostic : result.diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            throw RpcError(RpcCode::RequestFailed, diagnostic_line(diagnostic));
        }
    }
}

void answer_analyze(const Services& services, const Json& params, const Reply& reply) {
    answer_from_result(services, params, reply, [](const Result& result, const Cancellation&) {
        return result_json(result, build_report(result));
    });
}

void answer_report(const Services& services, const Json& params, const Reply& reply) {
    if (const std::string why = why_no_pages(); !why.empty()) {
        throw RpcError(RpcCode::RequestFailed, why);
    }
    answer_from_result(services, params, reply, [](const Result& result, const Cancellation&) {
        require_no_errors(result);
        Json report{{"html", nullptr}, {"text", nullptr}, {"files", Json::array()}};
        for (const OutputFile& file : report_bundle(result)) {
            if (file.name == "report.html") {
                report["html"] = file.text;
            } else if (file.name == "report.txt") {
                report["text"] = file.text;
            } else {
                report["files"].push_back({{"name", file.name}, {"text", file.text}});
            }
        }
        return report;
    });
}

void answer_diff(const Services& services, const Json& params, const Reply& reply) {
    // A repository's own configuration can make git run any program.
    if (services.restricted) {
        throw RpcError(
            RpcCode::RequestFailed,
            "Comparing runs git, which Restricted Mode does not allow. Trust the workspace first.");
    }
    const std::string base = params.value("base", "HEAD");
    answer_from_result(
        services, params, reply,
        [&services, base](const Result& result, const Cancellation& cancellation) {
            require_no_errors(result);
            Diff diff = diff_with_revision(result, services.files,
                                           {base, services.served_folder, cancellation});
            if (!diff.error.empty()) {
                throw RpcError(RpcCode::RequestFailed, diff.error);
            }
            diff.path = file_name_of(diff.path);
            return Json{{"markdown", render_diff_markdown(diff)}, {"text", render_diff_text(diff)}};
        });
}

void answer_init(const Services& services, const Json& params, const Reply& reply) {
    if (is_spec_name(path_param(params))) {
        throw RpcError(RpcCode::InvalidParams, "rpat/init takes a data file, not a .rpat file.");
    }
    answer_from_file(
        services, params, reply, Depth::Data,
        [&services](const Result& result, const Cancellation&) {
            const std::string name = file_name_of(result.path);
            const bool readable =
                result.data && (result.data->failures || !result.data->columns.empty());
            // Restricted Mode runs no git.
            const auto tags =
                services.restricted ? std::vector<data::DatedName>{} : repository_tags(result.path);
            return Json{
                {"text", readable ? Json(init_text(result, name, tags)) : Json()},
                {"diagnostics", result_json(result, build_report(result)).at("diagnostics")}};
        });
}

/// `text` is that of the open .rpat file, which is to name the extract as `file`.
Json extract_reply(const Extract& extract, const std::optional<std::string>& text,
                   const std::string& file) {
    Json reply{
        {"csv", extract.csv}, {"rows", extract.rows}, {"notes", extract.notes}, {"edit", nullptr}};
    if (!extract.changes.empty()) {
        reply["notes"].push_back("People are numbers in the extract, so the filters that name "
                                 "them must change with data.file.");
    }
    if (text && !file.empty()) {
        std::vector<Assignment> changes = extract.changes;
        changes.push_back({"data.file", file});
        const TextChange change = change_between(*text, apply_assignments(*text, changes));
        reply["edit"] = {{"range", range_json(SourceText(*text).range(change.span))},
                         {"newText", change.text}};
    }
    return reply;
}

void answer_extract(const Services& services, const Json& params, const Reply& reply) {
    const Document* open = services.documents.find(params.at("uri").get<std::string>());
    const AnalysisRequest request{
        .path = open != nullptr ? open->path() : readable_path(services, params),
        .text = open != nullptr ? std::optional(open->text()) : std::nullopt,
        .depth = Depth::Data,
        .cancellation = reply.cancellation()};
    answer_in_background(services, reply, [&services, request, file = params.value("file", "")] {
        const Result result = Analyzer().analyze(request, services.files);
        require_no_errors(result);
        const Extract extract = extract_of(result, services.files, request.cancellation);
        if (!extract.refusal.empty()) {
            throw RpcError(RpcCode::RequestFailed, extract.refusal);
        }
        return extract_reply(extract, request.text, file);
    });
}

void answer_files(const Services& services, const Json& /*params*/, const Reply& reply) {
    answer_in_background(services, reply, [&services] {
        Json files = Json::array();
        for (const std::string& folder : services.files.folders()) {
            for (const std::string& name : find_specs(services.files, folder)) {
                files.push_back({{"uri", uri_of_path(join_path(folder, name))}, {"name", name}});
            }
        }
        return Json{{"files", files}};
    });
}

void answer_watch(const Services& services, const Json& params, const Reply& reply) {
    services.documents.follow(params.at("uri").get<std::string>(), readable_path(services, params));
    reply.answer([] { return Json(); });
}

} // namespace

void bind_analysis_requests(const Services& services) {
    const auto bind = [&](const char* method,
                          void (*handler)(const Services&, const Json&, const Reply&)) {
        services.endpoint.on_request(method, std::bind_front(handler, std::cref(services)));
    };
    bind("rpat/analyze", answer_analyze);
    bind("rpat/report", answer_report);
    bind("rpat/diff", answer_diff);
    bind("rpat/init", answer_init);
    bind("rpat/extract", answer_extract);
    bind("rpat/files", answer_files);
    bind("rpat/watch", answer_watch);
}

} // namespace rpat::server
