#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rpat::testing {

struct ZipMember {
    std::string name;
    std::string contents;
    /// The unpacked size to declare in place of the true one.
    std::optional<std::uint32_t> declared_size;
};

/// A zip archive whose members are stored without compression.
std::string zip_of(const std::vector<ZipMember>& members);

/// The members of a workbook. `sheets` gives each sheet's name and the XML of its rows.
/// Style 1 is a built-in date, 2 a custom date, 3 a number with a quoted "d", and 4 a duration.
std::vector<ZipMember> workbook_members(const std::vector<ZipMember>& sheets,
                                        const std::string& shared_strings = "",
                                        bool counts_from_1904 = false);

} // namespace rpat::testing
