// The functions that the WebAssembly module exports. engine/instance.ts calls them.
#include "cli/command_line.h"
#include "core/limits.h"
#include "core/wasm/host.h"
#include "server/session.h"
#include "server/transport/framing.h"

namespace rpat {
namespace {

struct HostedServer {
    static void send(const std::string& message, server::Outgoing kind) {
        call_host(kind == server::Outgoing::Reply ? "reply" : "send", {message});
    }

    server::TaskQueue queue;
    server::Session session{send, {.queue = &queue}};
};

HostedServer& hosted() {
    static HostedServer server;
    return server;
}

} // namespace

RPAT_EXPORT("command") int rpat_command() {
    const std::vector<std::string> words = host_arguments();
    std::vector<const char*> arguments{"rpat"};
    for (const std::string& word : words) {
        arguments.push_back(word.c_str());
    }
    return cli::run_command_line(static_cast<int>(arguments.size()), arguments.data());
}

/// Takes the next bytes of standard input, and hands back each message that they complete.
RPAT_EXPORT("unframe") void rpat_unframe() {
    static server::FrameReader reader(limits::message_bytes);
    for (const server::Frame& frame : reader.feed(host_arguments().at(0))) {
        call_host("frame", {frame.body, frame.error});
    }
}

RPAT_EXPORT("receive") void rpat_receive() {
    hosted().session.receive(host_arguments().at(0));
}

RPAT_EXPORT("reject") void rpat_reject() {
    hosted().session.reject(host_arguments().at(0));
}

RPAT_EXPORT("watchClient") void rpat_watch_client() {
    hosted().session.watch_client(std::stoi(host_arguments().at(0)));
}

RPAT_EXPORT("poll") void rpat_poll() {
    hosted().session.poll();
}

RPAT_EXPORT("hasWork") bool rpat_has_work() {
    return hosted().queue.has_work();
}

RPAT_EXPORT("isTaskCancelled") bool rpat_is_task_cancelled() {
    return hosted().queue.is_next_cancelled();
}

RPAT_EXPORT("runTask") void rpat_run_task() {
    hosted().queue.run_next();
}

RPAT_EXPORT("failTask") void rpat_fail_task() {
    hosted().queue.fail_next(host_arguments().at(0));
}

RPAT_EXPORT("hasExited") bool rpat_has_exited() {
    return hosted().session.has_exited();
}

RPAT_EXPORT("exitStatus") int rpat_exit_status() {
    return hosted().session.exit_status();
}

} // namespace rpat
