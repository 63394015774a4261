#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// As schemas/result.schema.json defines it.
Json result_json(const Result& result, const Report& report);

std::string render_text(const Result& result, const Report& report);
std::string render_markdown(const Result& result, const Report& report);

/// "file:line:column: severity: message [code]"
std::string diagnostic_line(const Diagnostic& diagnostic);

} // namespace rpat
