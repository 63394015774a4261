#pragma once

#include "data/table.h"
#include "data/text/encoding.h"

namespace rpat::data {

/// Reads a file of any supported format, which its contents decide, not its name. The table may
/// refer to `bytes`.
Table read_table(std::string_view bytes, const ReadRequest& request);

/// CSV, TSV, and tables laid out with spaces or bars.
Table read_delimited(const DecodedText& decoded, const ReadRequest& request);

/// JSON, JSON Lines, and API pages joined end to end.
Table read_json(std::string_view text, const ReadRequest& request);

/// From the first thing that is not white space, a comma, a comment line or a code fence.
std::string_view without_json_asides(std::string_view text);

Table read_workbook(std::string_view bytes, const ReadRequest& request);

} // namespace rpat::data
