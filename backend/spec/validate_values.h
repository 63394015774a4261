#pragma once

#include "spec/keys.h"
#include "spec/problems.h"

namespace rpat {

/// Checks a value that is not a table against the forms and the range of `info`. `key` is its
/// full name. False if an error was reported.
bool validate_value(const Value& value, const KeyInfo& info, const std::string& key,
                    Problems& problems);

} // namespace rpat
