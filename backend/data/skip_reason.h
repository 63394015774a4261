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

/// Whether the line may be a row of data whose cells cannot be told apart.
inline bool is_damage(SkipReason reason) {
    return reason == SkipReason::ExtraCells || reason == SkipReason::MissingCells;
}

/// As the result gives it, such as "no date".
std::string skip_reason_name(SkipReason reason);

} // namespace rpat::data
