#pragma once

#include "data/formats/unpacking.h"

#include <map>
#include <vector>

namespace rpat::data {

/// A zip file in memory, as PKWARE's APPNOTE.TXT describes it. One that would unpack past its
/// allowance is refused on opening.
class ZipArchive {
public:
    struct Member {
        /// Well-formed UTF-8, with a slash between folders.
        std::string name;
        std::uint64_t flags = 0;
        std::uint64_t method = 0;
        std::uint64_t crc = 0;
        std::uint64_t packed_size = 0;
        std::uint64_t size = 0;
        /// Of its local header.
        std::uint64_t offset = 0;
    };

    ZipArchive(std::string_view bytes, UnpackAllowance& allowance);

    [[nodiscard]] const std::vector<Member>& members() const {
        return members_;
    }

    /// The member of that name in any letter case, or null.
    [[nodiscard]] const Member* find(std::string_view name) const;

    [[nodiscard]] std::string read(const Member& member) const;

private:
    [[nodiscard]] std::string_view slice(std::uint64_t offset, std::uint64_t length) const;
    [[nodiscard]] std::uint64_t number(std::uint64_t offset, std::uint64_t length) const;
    [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> directory_range() const;
    std::uint64_t add_member(std::uint64_t entry);
    void widen(Member& member, std::uint64_t extra, std::uint64_t end) const;
    [[noreturn]] void refuse_damage() const;

    std::string_view bytes_;
    std::vector<Member> members_;
    std::map<std::string, std::size_t> by_name_;
};

[[noreturn]] void refuse_damaged_workbook();

} // namespace rpat::data
