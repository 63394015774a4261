#include "output/ci/sha256.h"

#include <boost/beast/core/detail/base64.hpp>
#include <sha2.h>

#include <array>

namespace rpat {
namespace {

void add_to_hash(SHA2_CTX& hash, std::string_view bytes) {
    SHA256Update(&hash, reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
}

} // namespace

std::string sha256_base64(std::string_view bytes) {
    namespace base64 = boost::beast::detail::base64;

    SHA2_CTX hash;
    SHA256Init(&hash);
    add_to_hash(hash, bytes);
    std::array<std::uint8_t, SHA256_DIGEST_LENGTH> digest{};
    SHA256Final(digest.data(), &hash);

    std::string text(base64::encoded_size(digest.size()), '\0');
    base64::encode(text.data(), digest.data(), digest.size());
    return text;
}

std::string sha256_of_checkout(std::string_view bytes) {
    SHA2_CTX hash;
    SHA256Init(&hash);

    // Git's own test for text.
    if (bytes.substr(0, 8000).find('\0') == std::string_view::npos) {
        for (auto end = bytes.find("\r\n"); end != std::string_view::npos;
             end = bytes.find("\r\n")) {
            add_to_hash(hash, bytes.substr(0, end));
            bytes.remove_prefix(end + 1);
        }
    }
    add_to_hash(hash, bytes);

    std::array<char, SHA256_DIGEST_STRING_LENGTH> digits{};
    return SHA256End(&hash, digits.data());
}

} // namespace rpat
