#include "server/lsp_stdio.h"

#include "core/limits.h"
#include "core/platform_io.h"
#include "server/session.h"
#include "server/task_thread.h"
#include "server/transport/framing.h"

namespace rpat {

int run_lsp(int client_process) {
    ignore_broken_pipes();

    // A client may write a lot before it reads, so writing must never hold up reading.
    server::TaskThread writer;
    const auto send = [&writer](std::string message, server::Outgoing) {
        writer.post({[body = std::move(message)] {
            // A client that has gone is noticed at the end of the input.
            static_cast<void>(write_standard_output(server::frame_message(body)));
        }});
    };
    server::Session session(send, {});
    session.watch_client(client_process);
    server::FrameReader reader(limits::message_bytes);

    std::vector<char> buffer(std::size_t{1} << 16U);
    while (!session.has_exited()) {
        // The input outlives the client if another process has inherited the pipe.
        constexpr int milliseconds_between_checks = 1000;
        if (!wait_for_standard_input(milliseconds_between_checks)) {
            continue;
        }
        const std::size_t size = read_standard_input(buffer.data(), buffer.size());
        if (size == 0) {
            break;
        }
        for (const server::Frame& frame : reader.feed({buffer.data(), size})) {
            if (frame.error.empty()) {
                session.receive(frame.body);
            } else {
                session.reject(frame.error);
            }
            if (session.has_exited()) {
                return session.exit_status();
            }
        }
    }
    return session.exit_status();
}

} // namespace rpat
