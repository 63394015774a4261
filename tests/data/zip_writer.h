#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rpat::testing {

struct ZipMember {
    std::string name;
    std::string contents;
    /// The unpacked size to declare in place of the true one.
    std::optional<std::uint32_t> declared_size;
};

struct ZipOptions {
    bool deflated = false;
    /// Whether sizes and offsets are written as Zip64 has them.
    bool zip64 = false;
};

std::string zip_of(const std::vector<ZipMember>& members, ZipOptions options = {});

std::string gzip_of(std::string_view contents);

/// The members of a workbook. `sheets` gives each sheet's name and the XML of its rows.
/// Style 1 is a built-in date, 2 a custom date, 3 a number with a quoted "d", and 4 a duration.
/// Style 5 has `number_format`.
std::vector<ZipMember> workbook_members(const std::vector<ZipMember>& sheets,
                                        const std::string& shared_strings = "",
                                        bool counts_from_1904 = false,
                                        const std::string& number_format = "General");

} // namespace rpat::testing
