#pragma once

#include "data/load.h"

#include <initializer_list>

namespace rpat::testing {

/// Loads text as `rpat run FILE` does.
LoadedData load_bare(std::string_view bytes);

/// Loads text as a .rpat file with these settings does.
LoadedData load_with(const DataSettings& settings, std::string_view bytes,
                     const TrackerSettings& tracker = {});

/// A load in one line: "times 3 8 end 8 hours", "counts 5@1 2@2", or "error CODE". Dated data
/// starts with its origin, and the codes of any warnings follow a "!".
std::string outcome(const LoadedData& loaded);

/// The first diagnostic with that code, which must exist.
const Diagnostic& diagnostic_of(const LoadedData& loaded, std::string_view code);

/// The component of each failure, separated by spaces, with "-" for none.
std::string components_of(const LoadedData& loaded);

/// Checks that every row read is used, filtered out or skipped.
void check_account(const LoadedData& loaded);

struct TextCase {
    std::string_view what;
    std::string_view text;
    std::string_view expected;
};

/// Checks each text's outcome, and that the settings detected for it give the same failures again.
void check_cases(std::initializer_list<TextCase> cases);

/// `text`, which is UTF-8, in another encoding.
std::string encoded(std::string_view text, const char* encoding);

Moment date_moment(int year, unsigned month, unsigned day);

} // namespace rpat::testing
