#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// As schemas/result.schema.json defines it.
Json result_json(const Result& result, const Report& report);

Json diagnostic_json(const Diagnostic& diagnostic);
std::string_view status_name(Verdict status);

/// The answer, the warnings and the open sections, in at most 40 lines. The result has no error.
std::string render_brief(const Result& result, const Report& report);
/// The same with all the evidence.
std::string render_text(const Result& result, const Report& report);
std::string render_markdown(const Result& result, const Report& report);
std::string markdown_table(const ReportTable& table);

/// "file:line:column: severity: message [code]"
std::string diagnostic_line(const Diagnostic& diagnostic);

} // namespace rpat
