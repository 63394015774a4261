// Everything here runs on the one network thread. Sessions reach it by posting.
#pragma once

#include "server/session.h"
#include "server/task_thread.h"

// Boost 1.74 uses std::exchange without including it.
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>

#include <list>

namespace rpat::server {

class Connection;

/// What the connections of one server share.
struct Site {
    std::string folder;
    std::string token;
    boost::asio::io_context io{1};
    /// Oldest first.
    std::list<Connection*> connections;
    /// Ending a session waits for its threads, which must not hold up the network.
    TaskThread disposal;
};

/// One client's socket: HTTP requests, and then perhaps a WebSocket. It lives for as long as an
/// operation on it is pending.
class Connection {
public:
    Connection() = default;
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    virtual ~Connection() = default;

    /// Whether it is doing work for a holder of the token.
    [[nodiscard]] virtual bool is_serving() const = 0;

    /// Also takes it off the site's list.
    virtual void close() = 0;

    /// Closes it soon, after telling a WebSocket's client that the server is stopping.
    virtual void shut_down() = 0;
};

/// Starts to serve `socket`. With `busy`, its one answer is that the server is full.
void open_connection(Site& site, boost::asio::ip::tcp::socket socket, bool busy);

} // namespace rpat::server
