// JSON-RPC 2.0, whatever carries it.
#pragma once

#include "core/cancellation.h"
#include "output/json.h"

#include <functional>
#include <map>
#include <memory>
#include <stdexcept>

namespace rpat::server {

enum class RpcCode {
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    NotInitialized = -32002,
    Cancelled = -32800,
    RequestFailed = -32803
};

/// A handler throws this to answer with an error.
struct RpcError : std::runtime_error {
    RpcError(RpcCode error_code, const std::string& message)
        : std::runtime_error(message), code(error_code) {}

    RpcCode code;
};

enum class Outgoing { Reply, Other };

/// Hands a message to the transport. Called from any thread, and must not wait for the client.
using Send = std::function<void(std::string message, Outgoing kind)>;

/// The duty to answer one request, from any thread. Only the first answer is sent, and dropping
/// the last copy unanswered reports the request as cancelled.
class Reply {
public:
    struct State;

    explicit Reply(std::shared_ptr<State> state) : state_(std::move(state)) {}

    /// Answers with what `compute` gives, or with the error that it throws.
    void answer(const std::function<Json()>& compute) const;

    /// Answers only if `step` throws.
    void attempt(const std::function<void()>& step) const;

    [[nodiscard]] Cancellation cancellation() const;

private:
    std::shared_ptr<State> state_;
};

/// Parses and dispatches messages. For one thread at a time.
class Endpoint {
public:
    using Handler = std::function<void(const Json& params)>;
    using RequestHandler = std::function<void(const Json& params, const Reply& reply)>;
    /// Sees each method first, and throws an RpcError to refuse it.
    using Gate = std::function<void(const std::string& method)>;

    Endpoint(Send send, Gate gate);

    void on_request(std::string method, RequestHandler handler);
    void on_notification(std::string method, Handler handler);

    /// Whether the message gets a reply, now or later.
    bool receive(std::string_view text);

    /// Answers a message that could not be read at all.
    void reject(RpcCode code, std::string_view message) const;

    void notify(std::string_view method, const Json& params) const;
    /// With `params` already written as JSON.
    void notify_serialized(std::string_view method, std::string_view params) const;

    /// `on_success` is called once the client has answered without an error.
    void request(std::string_view method, const Json& params,
                 std::function<void()> on_success = {});

    /// Answers every open request as cancelled, and stops the work on it.
    void cancel_all();

private:
    void dispatch_request(const std::string& method, const Json& id, const Json& params);
    void dispatch_notification(const std::string& method, const Json& params) const;
    void dispatch_response(const Json& message);

    Send send_;
    Gate gate_;
    std::map<std::string, RequestHandler> requests_;
    std::map<std::string, Handler> notifications_;
    /// Both by id, written as JSON.
    std::multimap<std::string, std::weak_ptr<Reply::State>> open_;
    std::map<std::string, std::function<void()>> awaited_;
    unsigned long last_id_ = 0;
};

} // namespace rpat::server
