#include "server/rpc.h"

#include "core/limits.h"
#include "server/surrogates.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

std::string error_message(std::string_view id, RpcCode code, std::string_view text) {
    const Json error{{"code", static_cast<int>(code)}, {"message", text}};
    return fmt::format(R"({{"jsonrpc":"2.0","id":{},"error":{}}})", id, serialize(error));
}

/// Copying JSON recurses, and an ordered object takes quadratic time to build, so both depth and
/// width are bounded before parsing.
void check_json_shape(std::string_view text) {
    constexpr std::size_t most_keys = 10'000;
    constexpr std::size_t most_values = 1'000'000;
    std::vector<std::size_t> keys_by_depth{0};
    std::size_t values = 0;
    bool in_string = false;

    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (in_string || c == '"') {
            at += c == '\\' ? 1 : 0;
            in_string = in_string != (c == '"');
        } else if (c == '[' || c == '{') {
            keys_by_depth.push_back(0);
        } else if ((c == ']' || c == '}') && keys_by_depth.size() > 1) {
            keys_by_depth.pop_back();
        } else if ((c == ':' && ++keys_by_depth.back() > most_keys) ||
                   (c == ',' && ++values > most_values)) {
            throw RpcError(
                RpcCode::InvalidRequest,
                fmt::format("A message may have at most {} values, and {} keys in one object.",
                            most_values, most_keys));
        }
        if (keys_by_depth.size() > limits::json_depth + 1) {
            throw RpcError(
                RpcCode::InvalidRequest,
                fmt::format("A message may be nested at most {} deep.", limits::json_depth));
        }
    }
}

Json parse_message(std::string_view text) {
    check_json_shape(text);
    Json message = parse_with_surrogates(text);
    if (message.is_discarded()) {
        throw RpcError(RpcCode::ParseError, "The message is not valid JSON.");
    }
    if (!message.is_object()) {
        throw RpcError(RpcCode::InvalidRequest,
                       "A message is one JSON object. There are no batches.");
    }
    return message;
}

/// The error that `step` ends in, if any. A parameter that is missing or of the wrong type
/// becomes InvalidParams here, so handlers just read what they need.
std::optional<RpcError> error_of(const std::function<void()>& step) {
    try {
        step();
        return std::nullopt;
    } catch (const RpcError& error) {
        return error;
    } catch (const Cancelled&) {
        return RpcError(RpcCode::Cancelled, "The request was cancelled.");
    } catch (const Json::exception& error) {
        const std::string_view what = error.what();
        return RpcError(RpcCode::InvalidParams,
                        fmt::format("Invalid parameters:{}.", what.substr(what.find(']') + 1)));
    } catch (const std::exception& error) {
        return RpcError(RpcCode::InternalError, fmt::format("rpat failed: {}.", error.what()));
    }
}

} // namespace

struct Reply::State {
    State(Send sender, std::string request_id)
        : send(std::move(sender)), id(std::move(request_id)) {}
    State(const State&) = delete;
    State& operator=(const State&) = delete;

    ~State() {
        cancel();
    }

    void finish(std::string message) {
        if (!answered.exchange(true)) {
            send(std::move(message), Outgoing::Reply);
        }
    }

    void cancel() {
        if (!answered) {
            finish(error_message(id, RpcCode::Cancelled, "The request was cancelled."));
        }
    }

    Send send;
    std::string id;
    /// Doubles as the signal to stop working on it.
    std::atomic<bool> answered = false;
};

void Reply::answer(const std::function<Json()>& compute) const {
    attempt([&] {
        cancellation().check();
        state_->finish(fmt::format(R"({{"jsonrpc":"2.0","id":{},"result":{}}})", state_->id,
                                   serialize(compute())));
    });
}

void Reply::attempt(const std::function<void()>& step) const {
    if (const auto error = error_of(step)) {
        state_->finish(error_message(state_->id, error->code, error->what()));
    }
}

Cancellation Reply::cancellation() const {
    return Cancellation(state_->answered);
}

Endpoint::Endpoint(Send send, Gate gate) : send_(std::move(send)), gate_(std::move(gate)) {
    on_notification("$/cancelRequest", [this](const Json& params) {
        const auto found = open_.find(serialize(params.at("id")));
        if (const auto state = found != open_.end() ? found->second.lock() : nullptr) {
            state->cancel();
        }
    });
}

void Endpoint::on_request(std::string method, RequestHandler handler) {
    requests_.emplace(std::move(method), std::move(handler));
}

void Endpoint::on_notification(std::string method, Handler handler) {
    notifications_.emplace(std::move(method), std::move(handler));
}

bool Endpoint::receive(std::string_view text) {
    Json message;
    if (const auto error = error_of([&] { message = parse_message(text); })) {
        reject(error->code, error->what());
        return true;
    }
    if (!message.contains("method") && (message.contains("result") || message.contains("error"))) {
        dispatch_response(message);
        return false;
    }

    const bool is_request = message.contains("id");
    const Json id = message.value("id", Json());
    const Json method = message.value("method", Json());
    const bool valid_id = id.is_string() || id.is_number();
    if (!method.is_string() || message.value("jsonrpc", Json()) != "2.0" ||
        (is_request && !valid_id)) {
        send_(
            error_message(
                valid_id ? serialize(id) : "null", RpcCode::InvalidRequest,
                R"(A message needs "jsonrpc": "2.0" and a method. An id is a number or a string.)"),
            Outgoing::Reply);
        return true;
    }

    if (is_request) {
        dispatch_request(method.get<std::string>(), id, message["params"]);
    } else {
        dispatch_notification(method.get<std::string>(), message["params"]);
    }
    return is_request;
}

void Endpoint::reject(RpcCode code, std::string_view message) const {
    send_(error_message("null", code, message), Outgoing::Reply);
}

void Endpoint::notify(std::string_view method, const Json& params) const {
    notify_serialized(method, serialize(params));
}

void Endpoint::notify_serialized(std::string_view method, std::string_view params) const {
    send_(fmt::format(R"({{"jsonrpc":"2.0","method":"{}","params":{}}})", method, params),
          Outgoing::Other);
}

void Endpoint::request(std::string_view method, const Json& params,
                       std::function<void()> on_success) {
    Json message{{"jsonrpc", "2.0"}, {"id", ++last_id_}, {"method", method}};
    if (!params.is_null()) {
        message["params"] = params;
    }
    if (on_success) {
        awaited_.emplace(std::to_string(last_id_), std::move(on_success));
    }
    send_(serialize(message), Outgoing::Other);
}

void Endpoint::cancel_all() {
    for (const auto& [id, request] : std::exchange(open_, {})) {
        if (const auto state = request.lock()) {
            state->cancel();
        }
    }
}

void Endpoint::dispatch_request(const std::string& method, const Json& id, const Json& params) {
    constexpr std::size_t most_open = 1000;
    std::erase_if(open_, [](const auto& request) {
        const auto state = request.second.lock();
        return !state || state->answered;
    });

    const auto state = std::make_shared<Reply::State>(send_, serialize(id));
    const Reply reply(state);
    reply.attempt([&] {
        gate_(method);
        const auto handler = requests_.find(method);
        if (handler == requests_.end()) {
            throw RpcError(RpcCode::MethodNotFound, fmt::format("There is no method {}.", method));
        }
        if (open_.size() >= most_open) {
            throw RpcError(RpcCode::RequestFailed,
                           fmt::format("{} requests are waiting already.", most_open));
        }
        handler->second(params, reply);
    });
    open_.emplace(state->id, state);
}

void Endpoint::dispatch_notification(const std::string& method, const Json& params) const {
    const auto handler = notifications_.find(method);
    if (handler == notifications_.end() || error_of([&] { gate_(method); })) {
        return;
    }
    if (const auto error = error_of([&] { handler->second(params); })) {
        notify(
            "window/logMessage",
            {{"type", 1}, {"message", fmt::format("{} was ignored. {}", method, error->what())}});
    }
}

void Endpoint::dispatch_response(const Json& message) {
    const auto awaited = awaited_.extract(serialize(message.value("id", Json())));
    if (awaited && !message.contains("error")) {
        awaited.mapped()();
    }
}

} // namespace rpat::server
