#pragma once

#include "spec/keys.h"
#include "spec/problems.h"

namespace rpat {

/// Checks a value that is not a table against the forms and the range of `info`. `key` is its
/// full name. False if an error was reported.
bool validate_value(const Value& value, const KeyInfo& info, const std::string& key,
                    Problems& problems);

/// Reports a value that is none of the forms that `info` takes.
void report_wrong_type(const Value& value, const KeyInfo& info, const std::string& key,
                       Problems& problems);

/// Reports text that is not one of `known`, with the nearest one as its fix. `what` is the kind of
/// name, such as "model".
void report_unknown_name(std::string_view name, Span span, bool is_key, const std::string& key,
                         std::string_view what, const std::vector<std::string>& known,
                         Problems& problems);

} // namespace rpat
