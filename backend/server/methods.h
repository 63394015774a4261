// The tables that bind each request to the code that answers it.
#pragma once

#include "server/documents.h"

namespace rpat::server {

/// What handlers work with. It outlives them and their tasks.
struct Services {
    Endpoint& endpoint;
    Documents& documents;
    const WorkspaceFiles& files;
    const ClientAbilities& client;
    /// For long work, which runs without the session's lock.
    TaskThread& background;
    /// The folder of `rpat serve`, or empty.
    std::string served_folder;
    /// The workspace is not trusted, so no other program may run in it.
    bool restricted = false;
};

/// Completion, hover and the other requests of LSP.
void bind_language_features(const Services& services);

/// The rpat/ requests.
void bind_analysis_requests(const Services& services);

Json server_capabilities(const ClientAbilities& client);

} // namespace rpat::server
