#include "data/formats/unpacking.h"

#include "core/limits.h"
#include "data/refusal.h"

#include <libdeflate.h>

#include <algorithm>
#include <memory>

namespace rpat::data {
namespace {

using Decompressor = std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)>;

Decompressor new_decompressor() {
    Decompressor decompressor(libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!decompressor) {
        throw std::bad_alloc();
    }
    return decompressor;
}

/// Real exports shrink some twenty times.
std::size_t allowance_for(std::uint64_t packed_bytes) {
    constexpr std::uint64_t highest_ratio = 200;
    constexpr std::uint64_t harmless = 64 * limits::megabyte;
    return static_cast<std::size_t>(
        std::clamp<std::uint64_t>(packed_bytes * highest_ratio, harmless, limits::data_bytes));
}

/// A gzip file ends with its size (RFC 1952), unless it was cut short or has several members.
std::size_t likely_size(std::string_view gzip, std::size_t most) {
    const std::uint64_t stated = gzip.size() < 4 ? 0 : little_endian(gzip.substr(gzip.size() - 4));
    return stated <= most ? static_cast<std::size_t>(stated) : std::min(gzip.size(), most);
}

} // namespace

UnpackAllowance::UnpackAllowance(std::size_t packed_bytes) : left_(allowance_for(packed_bytes)) {}

void UnpackAllowance::spend(std::uint64_t bytes) {
    if (bytes > left_) {
        refuse("data.file", "data-too-large",
               "The data file would unpack to more than the limit: 1 GB, or 200 times its own "
               "size. If it is a real export, unpack it, or save the sheet as CSV.");
    }
    left_ -= static_cast<std::size_t>(bytes);
}

std::string gunzip(std::string_view bytes, UnpackAllowance& allowance) {
    const Decompressor decompressor = new_decompressor();
    const std::size_t most = allowance.left();
    std::string contents(likely_size(bytes, most), '\0');
    std::size_t filled = 0;
    // Tapes and some servers pad the end with zeros.
    while (bytes.find_first_not_of('\0') != std::string_view::npos) {
        std::size_t read = 0;
        std::size_t written = 0;
        const libdeflate_result result = libdeflate_gzip_decompress_ex(
            decompressor.get(), bytes.data(), bytes.size(), contents.data() + filled,
            contents.size() - filled, &read, &written);
        if (result == LIBDEFLATE_SUCCESS) {
            bytes.remove_prefix(read);
            filled += written;
        } else if (result != LIBDEFLATE_INSUFFICIENT_SPACE) {
            refuse("data.file", "damaged-archive",
                   "The gzip file is damaged or was cut short. Download or pack it again.");
        } else if (contents.size() == most) {
            allowance.spend(std::uint64_t{most} + 1);
        } else {
            const std::uint64_t larger = std::uint64_t{contents.size()} * 4 + limits::megabyte;
            contents.resize(filled);
            contents.resize(static_cast<std::size_t>(std::min<std::uint64_t>(larger, most)));
        }
    }
    allowance.spend(filled);
    contents.resize(filled);
    return contents;
}

std::optional<std::string> inflate(std::string_view packed, std::size_t size) {
    std::string contents(size, '\0');
    const libdeflate_result result = libdeflate_deflate_decompress(
        new_decompressor().get(), packed.data(), packed.size(), contents.data(), size, nullptr);
    return result == LIBDEFLATE_SUCCESS ? std::optional(std::move(contents)) : std::nullopt;
}

std::uint32_t crc32_of(std::string_view bytes) {
    return libdeflate_crc32(0, bytes.data(), bytes.size());
}

std::uint64_t little_endian(std::string_view bytes) {
    std::uint64_t number = 0;
    for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
        number = number << 8U | static_cast<unsigned char>(*byte);
    }
    return number;
}

} // namespace rpat::data
