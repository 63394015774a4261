#include "output/ci/sha256.h"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <fmt/format.h>
#include <sha2.h>

#include <array>

namespace rpat {
namespace {

void add_to_hash(SHA2_CTX& hash, std::string_view bytes) {
    SHA256Update(&hash, reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
}

using Digest = std::array<std::uint8_t, SHA256_DIGEST_LENGTH>;

Digest finish_hash(SHA2_CTX& hash) {
    Digest digest{};
    SHA256Final(digest.data(), &hash);
    return digest;
}

} // namespace

std::string sha256_base64(std::string_view bytes) {
    namespace iterators = boost::archive::iterators;
    using Base64 =
        iterators::base64_from_binary<iterators::transform_width<Digest::const_iterator, 6, 8>>;

    SHA2_CTX hash;
    SHA256Init(&hash);
    add_to_hash(hash, bytes);
    const Digest digest = finish_hash(hash);

    // 32 bytes are one short of a whole number of groups.
    return std::string(Base64(digest.begin()), Base64(digest.end())) + '=';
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
    return fmt::format("{:02x}", fmt::join(finish_hash(hash), ""));
}

} // namespace rpat
