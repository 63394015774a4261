#pragma once

#include "data/table.h"
#include "data/text/encoding.h"

namespace rpat::data {

class ZipArchive;

/// Reads a file of any supported format, which its contents decide, not its name. The table may
/// refer to `bytes`.
Table read_table(std::string_view bytes, const ReadRequest& request);

/// Whether it is a gzip or a zip file, as a workbook is too.
bool is_packed(std::string_view bytes);

/// Several data files in one zip archive are the pages of one export.
Table read_packed(std::string_view bytes, const ReadRequest& request);

/// Any format that is text, in any encoding.
Table read_text(std::string_view bytes, const ReadRequest& request);

/// CSV, TSV, and tables laid out with spaces or bars.
Table read_delimited(const DecodedText& decoded, const ReadRequest& request);

/// JSON, JSON Lines, and API pages joined end to end.
Table read_json(std::string_view text, const ReadRequest& request);

/// From the first thing that is not white space, a comma, a comment line or a code fence.
std::string_view without_json_asides(std::string_view text);

Table read_workbook(const ZipArchive& archive, const ReadRequest& request);

Table read_jira_xml(std::string_view text, const ReadRequest& request);
Table read_bugzilla_xml(std::string_view text, const ReadRequest& request);

/// Nothing if the page has no table of issues, as a login page does not.
std::optional<Table> read_jira_html(std::string_view text, const ReadRequest& request);

} // namespace rpat::data
