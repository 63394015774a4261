// Decompression, within the limit on data.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace rpat::data {

/// How many more bytes a file may unpack to. Archives inside it draw on the same allowance.
class UnpackAllowance {
public:
    explicit UnpackAllowance(std::size_t packed_bytes);

    [[nodiscard]] std::size_t left() const {
        return left_;
    }

    /// Refuses the file if fewer are left.
    void spend(std::uint64_t bytes);

private:
    std::size_t left_;
};

/// The contents of a gzip file, which may be several joined end to end.
std::string gunzip(std::string_view bytes, UnpackAllowance& allowance);

/// The contents of a raw DEFLATE stream, unless it is damaged or they have another size.
std::optional<std::string> inflate(std::string_view packed, std::size_t size);

std::uint32_t crc32_of(std::string_view bytes);

/// The number in up to eight bytes, lowest first.
std::uint64_t little_endian(std::string_view bytes);

} // namespace rpat::data
