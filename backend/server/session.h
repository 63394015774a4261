#pragma once

#include "server/rpc.h"
#include "server/task_queue.h"

namespace rpat::server {

struct SessionOptions {
    /// For `rpat serve`: the one folder that may be read. Such a session needs no `initialize`.
    std::optional<std::string> served_folder;
    /// Given this, the session starts no thread. Its owner runs the tasks that gather here, between
    /// messages, and calls `poll`.
    TaskQueue* queue = nullptr;
};

/// One client's conversation with the server, over any transport.
class Session {
public:
    Session(Send send, const SessionOptions& options);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    /// Waits for cancelled work to wind down.
    ~Session();

    /// Leaves long work to other threads. Gives whether the message gets a reply, now or later.
    bool receive(std::string_view message);

    /// Tells the client of a message that the transport could not deliver.
    void reject(std::string_view reason);

    /// Looks for changes on disk, and reports progress. A session with threads does so by itself.
    void poll();

    /// Cancels all work without waiting for it.
    void close();

    /// Ends the session once that process has gone, as `initialize` does with its `processId`. One
    /// that cannot be seen now is ignored: the client may be outside this container or machine.
    void watch_client(int process);

    /// Whether the client has sent `exit`, or its process has gone.
    [[nodiscard]] bool has_exited() const;

    /// As LSP prescribes: 0 after `shutdown`, otherwise 1.
    [[nodiscard]] int exit_status() const;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace rpat::server
