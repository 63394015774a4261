// What a fix can put in a .rpat file. Only `spec` knows how each is written.
#pragma once

#include "core/settings.h"

#include <utility>

namespace rpat {

/// Text in the file's own syntax, for `spec` to mend what is not yet a value.
struct Verbatim {
    std::string text;

    bool operator==(const Verbatim&) const = default;
};

/// A table whose keys are the names of components, in the order to write them.
template <class Entry>
using ByComponent = std::vector<std::pair<std::string, Entry>>;

/// The two maps are the tables of `ParameterSettings`.
using SettingValue =
    std::variant<std::string, double, Moment, std::vector<std::string>, std::vector<Filter>,
                 std::map<std::string, double>, std::map<std::string, Bounds>, ByComponent<double>,
                 ByComponent<PortabilitySettings::Conditional>, Verbatim>;

} // namespace rpat
