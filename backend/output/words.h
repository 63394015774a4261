// Words that every part of a report shares.
#pragma once

#include "analysis/result.h"

namespace rpat {

/// Whether the data is a tracker's reports: dated, and with more to them than a date or over a
/// longer time than a test takes.
bool is_tracker(const Result& result);

/// What the reader calls the things that are counted: "bug" or "failure".
std::string noun_of(const Result& result);

/// "886 bugs in 700 days, from 2023-01-09 to 2024-12-08". Of all the data, whatever the release.
std::string history_phrase(const Result& result, const std::string& noun);

/// "1,204"
std::string whole_number(std::size_t count);

std::string capitalised(std::string text);

/// "One. Two.", without the empty ones.
std::string join_sentences(const std::vector<std::string>& sentences);

} // namespace rpat
