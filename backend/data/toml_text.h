// Data settings written as TOML, for fixes and for `rpat init`.
#pragma once

#include "core/diagnostic.h"
#include "core/settings.h"
#include "core/toml_quote.h"

namespace rpat::data {

/// One string, or an array of several.
std::string toml_values(const std::vector<std::string>& values);

/// An inline table, as `where` and `exclude` take.
std::string toml_filters(const std::vector<Filter>& filters);

/// "intervals", "times", "counts", "cumulative" or "dates".
std::string shape_name(DataShape shape);

/// "data.intervals" and so on.
std::string shape_key(DataShape shape);

/// A fix that gives `key` a string value.
Fix set_string(std::string title, std::string key, std::string_view value);

} // namespace rpat::data
