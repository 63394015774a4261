#pragma once

#include "server/client_abilities.h"
#include "server/document.h"
#include "server/rpc.h"

#include <set>

namespace rpat::server {

/// Everything that the server tells the client unasked. Needs the session's lock.
class Publisher {
public:
    Publisher(Endpoint& endpoint, const ClientAbilities& client)
        : endpoint_(endpoint), client_(client) {}

    /// The result, and for an open document its diagnostics and dependencies too.
    void publish_stage(const Document& document);

    /// Shows that an open document's analysis is under way, once it has taken a while.
    void report_progress(const Document& document);

    /// Takes back all that was published for a document.
    void withdraw(const std::string& uri);

private:
    struct Published {
        /// Diagnostics as JSON, by the URI of the data file that they are in.
        std::map<std::string, std::set<std::string>> in_data;
        std::optional<Dependencies> dependencies;
        std::string watcher;
        std::string progress;
        bool progress_begun = false;
    };

    void publish_diagnostics(const Document& document, Published& published);
    void replace_data_diagnostics(Published& published,
                                  std::map<std::string, std::set<std::string>> in_data);
    void publish_dependencies(const Document& document, Published& published);
    void stop_watching(Published& published);
    void end_progress(Published& published);

    Endpoint& endpoint_;
    const ClientAbilities& client_;
    /// By the URI of an open document.
    std::map<std::string, Published> published_;
    unsigned long last_token_ = 0;
};

} // namespace rpat::server
