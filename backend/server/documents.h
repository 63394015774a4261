#pragma once

#include "server/publisher.h"
#include "server/workspace_files.h"

namespace rpat::server {

/// What the client has open or follows. Needs the session's lock.
class Documents {
public:
    /// `disposal` destroys closed documents, which must wait for their threads.
    Documents(std::mutex& lock, WorkspaceFiles& files, Publisher& publisher, TaskThread& disposal,
              TaskQueue* queue);

    /// These take the parameters of the textDocument notifications.
    void open(const Json& params);
    void change(const Json& params);
    void save(const Json& params);
    void close(const Json& params);

    /// Follows a file on disk, in place of the one followed so far.
    void follow(std::string uri, std::string path);

    /// Null unless it is an open .rpat document.
    [[nodiscard]] Document* find(const std::string& uri) const;

    /// Analyses again whatever has read a file that has since changed.
    void refresh();

    /// To be called a few times a second, for changes on disk and for progress.
    void poll();

    void close_all();

private:
    [[nodiscard]] std::unique_ptr<Document> make_document(std::string uri, std::string path);
    void retire(std::unique_ptr<Document> document);
    void set_spec_text(Document& document, std::string client_text, std::int64_t version);
    void return_to_disk(const std::string& uri);
    void data_changed(const std::string& path);
    [[nodiscard]] std::vector<Document*> all() const;

    std::mutex& lock_;
    WorkspaceFiles& files_;
    Publisher& publisher_;
    TaskThread& disposal_;
    TaskQueue* queue_;
    /// Both by URI. The texts are the client's own, of data files too, with any lone surrogates.
    std::map<std::string, std::unique_ptr<Document>> open_;
    std::map<std::string, std::string> texts_;
    std::unique_ptr<Document> followed_;
};

} // namespace rpat::server
