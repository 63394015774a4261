#include "data/formats/zip_archive.h"

#include "core/text.h"
#include "data/refusal.h"
#include "data/text/encoding.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {

// The offsets within records are those of APPNOTE.TXT 4.3.7 to 4.3.16.

ZipArchive::ZipArchive(std::string_view bytes, UnpackAllowance& allowance) : bytes_(bytes) {
    auto [entry, end] = directory_range();
    std::uint64_t packed_left = bytes.size();
    while (entry < end) {
        entry = add_member(entry);
        // Members are never unpacked past their stated sizes.
        allowance.spend(members_.back().size);
        // Only members that overlap can add up to more than the file.
        if (members_.back().packed_size > packed_left) {
            refuse_damage();
        }
        packed_left -= members_.back().packed_size;
    }
}

const ZipArchive::Member* ZipArchive::find(std::string_view name) const {
    const auto found = by_name_.find(ascii_lower(name));
    return found == by_name_.end() ? nullptr : &members_[found->second];
}

std::string ZipArchive::read(const Member& member) const {
    constexpr std::uint64_t encrypted = 1;
    constexpr std::uint64_t stored = 0;
    constexpr std::uint64_t deflated = 8;
    const bool locked = (member.flags & encrypted) != 0;
    if (locked || (member.method != stored && member.method != deflated)) {
        refuse("data.file", "unsupported-format",
               fmt::format("In the zip archive, {} {}. Unpack it first.", in_quotes(member.name),
                           locked ? "has a password" : "is packed by a method other than Deflate"));
    }
    const std::uint64_t header = member.offset;
    if (slice(header, 4) != "PK\x03\x04") {
        refuse_damage();
    }
    const std::string_view packed =
        slice(header + 30 + number(header + 26, 2) + number(header + 28, 2), member.packed_size);
    std::optional<std::string> contents =
        member.method == stored ? std::string(packed)
                                : inflate(packed, static_cast<std::size_t>(member.size));
    if (!contents || contents->size() != member.size || crc32_of(*contents) != member.crc) {
        refuse_damage();
    }
    return std::move(*contents);
}

std::string_view ZipArchive::slice(std::uint64_t offset, std::uint64_t length) const {
    if (offset > bytes_.size() || length > bytes_.size() - offset) {
        refuse_damage();
    }
    return bytes_.substr(static_cast<std::size_t>(offset), static_cast<std::size_t>(length));
}

std::uint64_t ZipArchive::number(std::uint64_t offset, std::uint64_t length) const {
    return little_endian(slice(offset, length));
}

/// Where the central directory starts and ends.
std::pair<std::uint64_t, std::uint64_t> ZipArchive::directory_range() const {
    constexpr std::size_t locator_bytes = 20;
    const std::size_t last = bytes_.rfind("PK\x05\x06");
    if (last == std::string_view::npos) {
        refuse_damage();
    }
    std::uint64_t size = number(last + 12, 4);
    std::uint64_t start = number(last + 16, 4);
    if (last >= locator_bytes && slice(last - locator_bytes, 4) == "PK\x06\x07") {
        const std::uint64_t zip64 = number(last - locator_bytes + 8, 8);
        if (slice(zip64, 4) != "PK\x06\x06") {
            refuse_damage();
        }
        size = number(zip64 + 40, 8);
        start = number(zip64 + 48, 8);
    }
    return {start, start + slice(start, size).size()};
}

/// Reads an entry of the central directory, and returns the offset of the next.
std::uint64_t ZipArchive::add_member(std::uint64_t entry) {
    if (slice(entry, 4) != "PK\x01\x02") {
        refuse_damage();
    }
    const std::string_view name = slice(entry + 46, number(entry + 28, 2));
    Member member{.name = well_formed(name.substr(name.starts_with('/') ? 1 : 0)),
                  .flags = number(entry + 8, 2),
                  .method = number(entry + 10, 2),
                  .crc = number(entry + 16, 4),
                  .packed_size = number(entry + 20, 4),
                  .size = number(entry + 24, 4),
                  .offset = number(entry + 42, 4)};
    // Some Windows programs write backslashes, though the format forbids them.
    std::replace(member.name.begin(), member.name.end(), '\\', '/');
    const std::uint64_t extra = entry + 46 + name.size();
    const std::uint64_t comment = extra + number(entry + 30, 2);
    widen(member, extra, comment);

    by_name_.try_emplace(ascii_lower(member.name), members_.size());
    members_.push_back(std::move(member));
    return comment + number(entry + 32, 2);
}

/// Zip64 moves to an extra field each number whose own place has every bit set (4.5.3).
void ZipArchive::widen(Member& member, std::uint64_t extra, std::uint64_t end) const {
    constexpr std::uint64_t zip64_field = 1;
    constexpr std::uint64_t moved = 0xFFFF'FFFF;
    while (extra + 4 <= end && number(extra, 2) != zip64_field) {
        extra += 4 + number(extra + 2, 2);
    }
    std::uint64_t at = extra + 4;
    for (std::uint64_t* value : {&member.size, &member.packed_size, &member.offset}) {
        if (*value == moved && at + 8 <= end) {
            *value = number(at, 8);
            at += 8;
        }
    }
}

void ZipArchive::refuse_damage() const {
    // The directory may be lost, but a workbook's first member gives it away.
    if (mentions(bytes_.substr(0, 64), "[Content_Types]|_rels/|docProps/|xl/")) {
        refuse_damaged_workbook();
    }
    refuse("data.file", "damaged-archive",
           "The zip archive is damaged or was cut short. Download or pack it again.");
}

void refuse_damaged_workbook() {
    refuse("data.file", "damaged-workbook",
           "The workbook is damaged or was cut short. Open it in a spreadsheet and save it again, "
           "or save the sheet as CSV.");
}

} // namespace rpat::data
