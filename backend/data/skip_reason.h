#pragma once

#include <string>

namespace rpat::data {

/// Why a line of the file cannot be used.
enum class SkipReason {
    RepeatedHeader,
    Total,
    Comment,
    Footer,
    TextBetweenRows,
    ExtraCells,
    MissingCells,
    NoNumber,
    NoDate,
    UnreadableDate,
    RepeatedId
};

/// As the result gives it, such as "no date".
std::string skip_reason_name(SkipReason reason);

} // namespace rpat::data
