// The steps of `parse_spec`.
#pragma once

#include "spec/problems.h"
#include "spec/spec.h"

namespace rpat {

/// Reports a syntax error as the slip that most likely caused it.
void explain_syntax_error(const SyntaxError& error, const Outline& outline, Problems& problems);

/// Checks each key against the key table. A value that fails is marked invalid, and later steps
/// pass over it.
void validate_keys(Value& root, const std::vector<ModelName>& models, Problems& problems);

/// Checks the rules that tie one key to another.
void check_rules(const Value& root, const Settings& settings, const std::vector<ModelName>& models,
                 Problems& problems);

Settings read_settings(const Value& root, const std::vector<ModelName>& models);

} // namespace rpat
