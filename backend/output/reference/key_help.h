// Markdown about keys and models, shared by the editor's help and the reference page.
#pragma once

#include "models/model_info.h"
#include "spec/keys.h"

namespace rpat {

/// What holds when the key is left out. Empty if it then simply has no effect.
std::string default_in_words(const KeyInfo& key);

std::string key_help(const KeyInfo& key);

/// `findings` go ahead of the parameters' meanings, because editors cut a long hover short.
std::string model_help(const ModelInfo& model, std::string_view findings = {});

std::string parameter_help(const ParameterInfo& parameter);

} // namespace rpat
