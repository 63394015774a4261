#include "server/native/access.h"

#include "core/text.h"

namespace rpat::server {
namespace {

/// Any other name is a site that has pointed itself at this machine. The port may be any, so that
/// one forwarded over SSH works.
bool is_loopback_host(std::string_view host) {
    const std::size_t port = host.find_last_not_of("0123456789");
    if (port != std::string_view::npos && host[port] == ':') {
        host = host.substr(0, port);
    }
    return host == "127.0.0.1" || host == "[::1]" || ascii_lower(host) == "localhost";
}

std::string_view offered_token(const Credentials& request) {
    constexpr std::string_view scheme = "bearer ";
    if (ascii_lower(request.authorization).starts_with(scheme)) {
        return trim(request.authorization.substr(scheme.size()));
    }
    const std::string_view target = request.target;
    for (std::size_t at = target.find('?'); at != std::string_view::npos;
         at = target.find('&', at + 1)) {
        constexpr std::string_view name = "token=";
        if (const std::string_view rest = target.substr(at + 1); rest.starts_with(name)) {
            return rest.substr(0, rest.find('&')).substr(name.size());
        }
    }
    return {};
}

/// Takes as long wherever the first difference lies.
bool is_same_secret(std::string_view offered, std::string_view secret) {
    if (offered.size() != secret.size()) {
        return false;
    }
    unsigned difference = 0;
    for (std::size_t i = 0; i < secret.size(); ++i) {
        difference |= static_cast<unsigned char>(offered[i] ^ secret[i]);
    }
    return difference == 0;
}

} // namespace

std::optional<Refusal> check_access(const Credentials& request, std::string_view token) {
    if (!is_loopback_host(request.host)) {
        return Refusal{403, "The Host must be 127.0.0.1 or localhost."};
    }
    if (request.origin && *request.origin != "http://" + std::string(request.host)) {
        return Refusal{403, "Requests from other sites are refused."};
    }
    if (!is_same_secret(offered_token(request), token)) {
        return Refusal{401,
                       "The token is missing or wrong. Use the address that rpat serve printed."};
    }
    return std::nullopt;
}

} // namespace rpat::server
