#include "server/documents.h"

#include "core/limits.h"
#include "core/uri.h"
#include "server/params.h"
#include "server/surrogates.h"
#include "spec/source_text.h"

#include <boost/locale/encoding_utf.hpp>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

std::string with_changes(std::string text, const Json& params) {
    for (const Json& change : params.at("contentChanges")) {
        const auto& inserted = change.at("text").get_ref<const std::string&>();
        const Json range = optional_param(change, "/range");
        text = range.is_null() ? inserted : replace_code_units(text, range_param(range), inserted);
    }
    return text;
}

std::string with_plain_line_ends(std::string_view bytes) {
    std::string text = normalize_source(bytes);
    std::erase(text, '\r');
    text.erase(text.find_last_not_of('\n') + 1);
    return text;
}

/// A file that the editor has only opened is better read from disk: the editor may have guessed
/// its encoding wrongly, and may not notice that it changes.
bool has_unsaved_edits(const WorkspaceFiles& files, const std::string& path,
                       std::string_view text) {
    const FileContents saved = files.read(path, limits::message_bytes);
    if (!saved.bytes) {
        return true;
    }
    const std::string saved_text = with_plain_line_ends(*saved.bytes);
    const bool is_unicode = boost::locale::conv::utf_to_utf<char>(saved_text) == saved_text;
    return is_unicode && saved_text != with_plain_line_ends(text);
}

} // namespace

Documents::Documents(std::mutex& lock, WorkspaceFiles& files, Publisher& publisher,
                     TaskThread& disposal, TaskQueue* queue)
    : lock_(lock), files_(files), publisher_(publisher), disposal_(disposal), queue_(queue) {}

void Documents::open(const Json& params) {
    const std::string uri = document_uri(params);
    const Json& item = params.at("textDocument");
    auto text = item.at("text").get<std::string>();
    const std::optional<std::string> path = path_of_uri(uri);

    if (path && !is_spec_name(*path)) {
        files_.drop_buffer(*path);
        if (const std::string buffer = without_lone_surrogates(text);
            has_unsaved_edits(files_, *path, buffer)) {
            files_.set_buffer(*path, buffer);
            data_changed(*path);
        }
        texts_[uri] = std::move(text);
    } else if (path || item.value("languageId", "") == "rpat") {
        const std::int64_t version = version_param(params);
        if (find(uri) == nullptr) {
            // A document that has never been saved finds its data in the workspace.
            const std::vector<std::string> folders = files_.folders();
            const std::string folder = folders.empty() ? resolve_path(".") : folders.front();
            open_[uri] = make_document(uri, path.value_or(join_path(folder, "untitled.rpat")));
        }
        set_spec_text(*open_[uri], std::move(text), version);
    }
}

void Documents::change(const Json& params) {
    const std::string uri = document_uri(params);
    const auto known = texts_.find(uri);
    if (known == texts_.end()) {
        return;
    }
    std::string text = with_changes(known->second, params);
    if (Document* document = find(uri)) {
        set_spec_text(*document, std::move(text), version_param(params));
    } else {
        const std::string path = path_of_uri(uri).value_or("");
        files_.set_buffer(path, without_lone_surrogates(text));
        known->second = std::move(text);
        data_changed(path);
    }
}

void Documents::save(const Json& params) {
    return_to_disk(document_uri(params));
}

void Documents::close(const Json& params) {
    const std::string uri = document_uri(params);
    if (auto closed = open_.extract(uri)) {
        retire(std::move(closed.mapped()));
        publisher_.withdraw(uri);
    }
    texts_.erase(uri);
    return_to_disk(uri);
}

void Documents::follow(std::string uri, std::string path) {
    if (!followed_ || followed_->uri() != uri) {
        retire(std::exchange(followed_, make_document(std::move(uri), std::move(path))));
    }
    followed_->restart();
}

Document* Documents::find(const std::string& uri) const {
    const auto found = open_.find(uri);
    return found != open_.end() ? found->second.get() : nullptr;
}

void Documents::refresh() {
    for (Document* document : all()) {
        document->refresh();
    }
}

void Documents::poll() {
    for (Document* document : all()) {
        // A running analysis is left to finish, or a file that keeps growing would starve it.
        if (document->running_time().count() == 0) {
            document->refresh();
        } else if (document->version()) {
            publisher_.report_progress(*document);
        }
    }
}

void Documents::close_all() {
    for (auto& [uri, document] : std::exchange(open_, {})) {
        retire(std::move(document));
    }
    retire(std::move(followed_));
}

std::unique_ptr<Document> Documents::make_document(std::string uri, std::string path) {
    const auto publish = [this](const Document& document) { publisher_.publish_stage(document); };
    return std::make_unique<Document>(std::move(uri), std::move(path),
                                      Document::Host{lock_, files_, queue_, publish});
}

void Documents::retire(std::unique_ptr<Document> document) {
    if (document) {
        document->stop();
        disposal_.dispose(std::move(document));
    }
}

void Documents::set_spec_text(Document& document, std::string client_text, std::int64_t version) {
    std::string text = without_lone_surrogates(client_text);
    texts_[document.uri()] = std::move(client_text);
    // A diff reads the .rpat file again, and must see the text that was analysed.
    if (path_of_uri(document.uri())) {
        files_.set_buffer(document.path(), text);
    }
    document.set_text(std::move(text), version);
}

void Documents::return_to_disk(const std::string& uri) {
    if (const auto path = path_of_uri(uri)) {
        files_.drop_buffer(*path);
        refresh();
    }
}

void Documents::data_changed(const std::string& path) {
    const auto is_it = [changed = resolve_path(path)](const std::string& file) {
        return resolve_path(file) == changed;
    };
    for (Document* document : all()) {
        const std::vector<std::string>& files = document->dependencies().files;
        if (std::any_of(files.begin(), files.end(), is_it)) {
            document->restart();
        } else {
            document->refresh();
        }
    }
}

std::vector<Document*> Documents::all() const {
    std::vector<Document*> documents;
    documents.reserve(open_.size() + 1);
    for (const auto& [uri, document] : open_) {
        documents.push_back(document.get());
    }
    if (followed_) {
        documents.push_back(followed_.get());
    }
    return documents;
}

} // namespace rpat::server
