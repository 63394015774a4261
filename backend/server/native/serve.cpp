#include "server/serve.h"

#include "core/platform_io.h"
#include "output/escape.h"
#include "server/native/connection.h"

#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <filesystem>

namespace rpat {
namespace {

using boost::asio::ip::tcp;
using boost::system::error_code;

class Listener {
public:
    /// Throws if the port cannot be had.
    Listener(server::Site& site, std::uint16_t port)
        : site_(site), acceptor_(site.io, {boost::asio::ip::address_v4::loopback(), port}),
          pause_(site.io), signals_(site.io, SIGINT, SIGTERM) {
        signals_.async_wait([this](error_code, int) { stop(); });
        accept_next();
    }

    [[nodiscard]] std::uint16_t port() const {
        return acceptor_.local_endpoint().port();
    }

private:
    void accept_next() {
        acceptor_.async_accept([this](error_code error, tcp::socket socket) {
            if (!acceptor_.is_open()) {
                return;
            }
            if (error) {
                // Such as running out of descriptors, which trying at once would not cure.
                pause_.expires_after(std::chrono::milliseconds(100));
                pause_.async_wait([this](error_code) { accept_next(); });
                return;
            }
            socket.set_option(tcp::no_delay(true), error);
            const bool busy = !make_room();
            server::open_connection(site_, std::move(socket), busy);
            accept_next();
        });
    }

    /// Idle and stalled connections give way, so that they cannot lock a client out.
    bool make_room() {
        constexpr std::size_t most_connections = 64;
        auto& connections = site_.connections;
        while (connections.size() >= most_connections) {
            const auto idle = std::find_if(connections.begin(), connections.end(),
                                           [](const auto* each) { return !each->is_serving(); });
            if (idle == connections.end()) {
                return false;
            }
            (*idle)->close();
        }
        return true;
    }

    void stop() {
        // With its handlers gone, a second interrupt ends the process at once.
        signals_.clear();
        acceptor_.close();
        for (server::Connection* connection : std::list(site_.connections)) {
            connection->shut_down();
        }
    }

    server::Site& site_;
    tcp::acceptor acceptor_;
    boost::asio::steady_timer pause_;
    boost::asio::signal_set signals_;
};

int refuse_to_serve(const std::string& reason) {
    write_standard_error(fmt::format("rpat: {}\n", escape_terminal(reason)));
    return 2;
}

} // namespace

int run_server(const ServeOptions& options) {
    std::error_code error;
    const std::filesystem::path folder = std::filesystem::canonical(options.root, error);
    if (error || !std::filesystem::is_directory(folder, error)) {
        return refuse_to_serve(
            fmt::format("{} is not a folder. Give --root the folder that holds your .rpat files.",
                        options.root));
    }

    ignore_broken_pipes();
    constexpr std::size_t token_bytes = 24;
    server::Site site{.folder = folder.string(), .token = secure_random_hex(token_bytes)};
    std::optional<Listener> listener;
    try {
        listener.emplace(site, options.port);
    } catch (const boost::system::system_error& failure) {
        return refuse_to_serve(fmt::format(
            "Cannot listen on port {}: {}. Choose another with --port, or 0 for any free one.",
            options.port, failure.code().message()));
    }

    const std::string url =
        fmt::format("http://127.0.0.1:{}/?token={}\n", listener->port(), site.token);
    if (const auto failure = write_standard_output(url)) {
        return refuse_to_serve(fmt::format("Cannot print the server's address: {}.", *failure));
    }
    write_standard_error(fmt::format("Serving {}. Open the address above; Ctrl+C stops.\n",
                                     escape_terminal(site.folder)));
    site.io.run();
    return 0;
}

} // namespace rpat
