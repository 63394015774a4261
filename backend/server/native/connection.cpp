// The only file that includes Beast.
#include "server/native/connection.h"

#include "core/limits.h"
#include "output/export/pages.h"
#include "server/native/access.h"

#include <boost/beast/core.hpp>
#include <boost/beast/http.hpp>
#include <boost/beast/websocket.hpp>
#include <fmt/core.h>

namespace rpat::server {
namespace {

namespace asio = boost::asio;
namespace beast = boost::beast;
namespace http = beast::http;
namespace websocket = beast::websocket;
using Socket = asio::ip::tcp::socket;

constexpr std::chrono::seconds header_time{10};
constexpr std::chrono::seconds transfer_time{60};
/// A WebSocket is pinged halfway through this, and a live client answers by itself.
constexpr std::chrono::seconds silent_time{20};
constexpr std::chrono::minutes analysis_time{10};
/// How long stopping the server waits for a WebSocket's client to answer the close frame.
constexpr std::chrono::seconds stopping_time{1};
/// Of messages that a WebSocket's client has not read yet.
constexpr std::size_t most_unsent_bytes = limits::message_bytes;

std::string_view standard_view(beast::string_view text) {
    return {text.data(), text.size()};
}

/// Beast would close the socket straight after its closing frame. With input unread that resets
/// the connection, and the client never learns why. This one is left open, to be drained.
struct LingeringSocket : Socket {
    explicit LingeringSocket(Socket socket) : Socket(std::move(socket)) {}
};

template <typename Handler>
void async_teardown(beast::role_type /*role*/, LingeringSocket& socket, Handler&& handler) {
    asio::post(socket.get_executor(),
               beast::bind_front_handler(std::forward<Handler>(handler), beast::error_code{}));
}

class WebConnection : public Connection, public std::enable_shared_from_this<WebConnection> {
public:
    WebConnection(Site& site, Socket socket, bool busy)
        : site_(site), stream_(std::move(socket)), deadline_(site.io), busy_(busy) {
        site_.connections.push_back(this);
    }

    ~WebConnection() override {
        release();
    }

    [[nodiscard]] bool is_serving() const override {
        return serving_;
    }

    void close() override {
        release();
        deadline_.cancel();
        beast::error_code ignored;
        socket().close(ignored);
    }

    void shut_down() override {
        if (session_ && stream_.is_open()) {
            close_websocket({websocket::close_code::going_away, "The server is stopping."},
                            stopping_time);
        } else {
            close();
        }
    }

    void read_header() {
        serving_ = false;
        parser_.emplace();
        // The limit is checked after the token is, so a stranger learns nothing from it.
        parser_->body_limit(std::numeric_limits<std::uint64_t>::max());
        close_after(header_time);
        http::async_read_header(socket(), buffer_, *parser_, then(&WebConnection::route));
    }

private:
    /// One handler type for every operation keeps Beast's compile time down.
    using Step = void (WebConnection::*)(beast::error_code);
    struct Continuation {
        std::shared_ptr<WebConnection> self;
        Step step;

        void operator()(beast::error_code error, std::size_t /*bytes*/ = 0) const {
            if (self->socket().is_open()) {
                ((*self).*step)(error);
            } else {
                self->close();
            }
        }
    };

    Continuation then(Step step) {
        return {shared_from_this(), step};
    }

    Socket& socket() {
        return stream_.next_layer();
    }

    void release() {
        site_.connections.remove(this);
        end_session();
    }

    void close_after(std::chrono::seconds time) {
        deadline_.expires_after(time);
        deadline_.async_wait([self = shared_from_this()](beast::error_code error) {
            if (!error && self->deadline_.expiry() <= std::chrono::steady_clock::now()) {
                self->close();
            }
        });
    }

    void start_session(void (WebConnection::*deliver)(std::string, Outgoing)) {
        const auto send = [&io = site_.io, weak = weak_from_this(), deliver,
                           number = ++sessions_](std::string message, Outgoing kind) {
            asio::post(io, [weak, deliver, number, kind, text = std::move(message)]() mutable {
                const auto self = weak.lock();
                if (self && self->session_ && self->sessions_ == number) {
                    ((*self).*deliver)(std::move(text), kind);
                }
            });
        };
        session_ = std::make_unique<Session>(send, SessionOptions{site_.folder});
    }

    void end_session() {
        if (session_) {
            session_->close();
            site_.disposal.dispose(std::move(session_));
        }
    }

    // HTTP

    [[nodiscard]] std::string_view requested_path() const {
        const std::string_view target = standard_view(parser_->get().target());
        return target.substr(0, target.find('?'));
    }

    [[nodiscard]] std::optional<Refusal> refusal() const {
        const auto& request = parser_->get();
        Credentials credentials{.host = standard_view(request[http::field::host]),
                                .authorization = standard_view(request[http::field::authorization]),
                                .target = standard_view(request.target())};
        if (request.count(http::field::origin) > 0) {
            credentials.origin = standard_view(request[http::field::origin]);
        }
        if (busy_) {
            return Refusal{503, "The server has as many connections as it allows."};
        }
        // RFC 9112, section 3.2. HTTP/1.0 needs no Host, and is refused below without one.
        const std::size_t hosts = request.count(http::field::host);
        if (hosts > 1 || (hosts == 0 && request.version() > 10)) {
            return Refusal{400, "A request must have exactly one Host header."};
        }
        return check_access(credentials, site_.token);
    }

    void route(beast::error_code error) {
        if (error) {
            fail_request(error);
            return;
        }
        if (const auto refused = refusal()) {
            refuse(static_cast<http::status>(refused->status), refused->reason);
            return;
        }
        serving_ = true;

        const auto& request = parser_->get();
        const std::string_view path = requested_path();
        const http::verb method = request.method();
        if (path == "/" && (method == http::verb::get || method == http::verb::head)) {
            respond(http::status::ok, "text/html; charset=utf-8", live_page());
        } else if (path == "/rpc" && websocket::is_upgrade(request)) {
            accept_websocket();
        } else if (path == "/rpc" && method == http::verb::post) {
            begin_body();
        } else if (path == "/" || path == "/rpc") {
            refuse(http::status::method_not_allowed,
                   "Use GET for /, and POST or a WebSocket for /rpc.");
        } else {
            refuse(http::status::not_found, "There is only / and /rpc.");
        }
    }

    void fail_request(beast::error_code error) {
        const bool is_http =
            error.category() == make_error_code(http::error::bad_method).category();
        if (error == http::error::body_limit) {
            refuse(http::status::payload_too_large,
                   fmt::format("The message is larger than the limit of {} MB.",
                               limits::message_bytes / limits::megabyte));
        } else if (is_http && error != http::error::end_of_stream) {
            refuse(http::status::bad_request,
                   fmt::format("The request is malformed: {}.", error.message()));
        } else {
            close();
        }
    }

    void begin_body() {
        if (parser_->content_length().value_or(0) > limits::message_bytes) {
            fail_request(http::error::body_limit);
            return;
        }
        parser_->body_limit(limits::message_bytes);
        close_after(transfer_time);
        if (beast::iequals(parser_->get()[http::field::expect], "100-continue")) {
            response_ = {http::status::continue_, 11};
            http::async_write(socket(), response_, then(&WebConnection::read_body));
        } else {
            read_body({});
        }
    }

    void read_body(beast::error_code error) {
        if (error) {
            close();
            return;
        }
        http::async_read(socket(), buffer_, *parser_, then(&WebConnection::handle_post));
    }

    void handle_post(beast::error_code error) {
        if (error) {
            fail_request(error);
            return;
        }
        close_after(analysis_time);
        start_session(&WebConnection::answer_post);
        if (!session_->receive(parser_->get().body())) {
            respond(http::status::no_content, "text/plain", "");
        }
    }

    void answer_post(std::string message, Outgoing kind) {
        if (kind == Outgoing::Reply) {
            respond(http::status::ok, "application/json", std::move(message));
        }
    }

    void refuse(http::status status, const std::string& reason) {
        respond(status, "text/plain; charset=utf-8", reason + "\n");
    }

    void respond(http::status status, const char* type, std::string body) {
        end_session();
        const bool refused = static_cast<unsigned>(status) >= 400;
        response_ = {status, 11, std::move(body)};
        response_.set(http::field::content_type, type);
        response_.set(http::field::cache_control, "no-store");
        response_.set("Content-Security-Policy", "frame-ancestors 'none'");
        response_.set("Referrer-Policy", "no-referrer");
        response_.set("X-Content-Type-Options", "nosniff");
        if (status == http::status::unauthorized) {
            response_.set(http::field::www_authenticate, "Bearer");
        } else if (status == http::status::method_not_allowed) {
            response_.set(http::field::allow, requested_path() == "/" ? "GET, HEAD" : "POST");
        }
        response_.keep_alive(!refused && parser_->is_done() && parser_->keep_alive());
        // RFC 9110, section 8.6: a 204 states no length, and HEAD gets that of the body it lacks.
        if (status != http::status::no_content) {
            response_.prepare_payload();
        }
        if (parser_->get().method() == http::verb::head) {
            response_.body().clear();
        }

        close_after(refused ? header_time : transfer_time);
        http::async_write(socket(), response_, then(&WebConnection::finish_response));
    }

    void finish_response(beast::error_code error) {
        if (!error && response_.keep_alive()) {
            read_header();
        } else {
            hang_up();
        }
    }

    /// Closing with input unread would reset the connection, and the client could lose the answer.
    void hang_up() {
        serving_ = false;
        end_session();
        close_after(header_time);
        beast::error_code error;
        socket().shutdown(Socket::shutdown_send, error);
        drain(error);
    }

    void drain(beast::error_code error) {
        constexpr std::size_t piece = 65536;
        if (error) {
            close();
            return;
        }
        buffer_.clear();
        socket().async_read_some(buffer_.prepare(piece), then(&WebConnection::drain));
    }

    // WebSocket

    void accept_websocket() {
        deadline_.expires_at(asio::steady_timer::time_point::max());
        stream_.set_option(websocket::stream_base::timeout{header_time, silent_time, true});
        stream_.read_message_max(limits::message_bytes);
        stream_.auto_fragment(false);
        start_session(&WebConnection::queue_message);
        stream_.async_accept(parser_->get(), then(&WebConnection::read_message));
    }

    void read_message(beast::error_code error) {
        if (error) {
            hang_up();
        } else if (session_->has_exited()) {
            close_websocket(websocket::close_code::normal, header_time);
        } else {
            await_message();
        }
    }

    void await_message() {
        buffer_.clear();
        stream_.async_read(buffer_, then(&WebConnection::handle_message));
    }

    void handle_message(beast::error_code error) {
        if (closing_) {
            // A client may not read until it has written, so messages are taken and dropped. Once
            // the close frame is on its way, the closing does that itself.
            if (!error && !unsent_.empty()) {
                await_message();
            }
            return;
        }
        if (!error) {
            session_->receive({static_cast<const char*>(buffer_.data().data()), buffer_.size()});
        }
        read_message(error);
    }

    void queue_message(std::string message, Outgoing /*kind*/) {
        if (unsent_bytes_ > most_unsent_bytes) {
            // The first is being written.
            unsent_.resize(1);
            close_websocket({websocket::close_code::policy_error, "Too many messages are unread."},
                            header_time);
            return;
        }
        unsent_bytes_ += message.size();
        unsent_.push_back(std::move(message));
        if (unsent_.size() == 1) {
            write_message();
        }
    }

    void write_message() {
        stream_.async_write(asio::buffer(unsent_.front()), then(&WebConnection::finish_message));
    }

    void finish_message(beast::error_code error) {
        unsent_bytes_ -= unsent_.front().size();
        unsent_.pop_front();
        // After an error, the pending read fails too and ends the connection.
        if (!error && !unsent_.empty()) {
            write_message();
        } else if (closing_) {
            write_close_frame();
        }
    }

    /// The close frame follows the messages that are waiting, if the client reads them in time.
    void close_websocket(const websocket::close_reason& reason, std::chrono::seconds time) {
        closing_ = reason;
        serving_ = false;
        end_session();
        close_after(time);
        if (unsent_.empty()) {
            write_close_frame();
        }
    }

    void write_close_frame() {
        stream_.async_close(closing_.value(), then(&WebConnection::finish_closing));
    }

    void finish_closing(beast::error_code /*error*/) {
        close();
    }

    Site& site_;
    websocket::stream<LingeringSocket, false> stream_;
    asio::steady_timer deadline_;
    bool busy_;
    bool serving_ = false;
    beast::flat_buffer buffer_;
    std::unique_ptr<Session> session_;
    /// Tells a late message of an earlier request's session from this one's.
    unsigned long sessions_ = 0;

    std::optional<http::request_parser<http::string_body>> parser_;
    http::response<http::string_body> response_;

    std::deque<std::string> unsent_;
    std::size_t unsent_bytes_ = 0;
    std::optional<websocket::close_reason> closing_;
};

} // namespace

void open_connection(Site& site, Socket socket, bool busy) {
    std::make_shared<WebConnection>(site, std::move(socket), busy)->read_header();
}

} // namespace rpat::server
