#pragma once

#include "core/diagnostic.h"
#include "core/settings.h"

#include <map>

namespace rpat {

/// What validation must know of a model. The caller supplies these, so `spec` stays a leaf.
struct ModelName {
    struct Parameter {
        std::string name;
        Bounds domain;
    };

    std::string name;
    std::vector<std::string> aliases;
    /// "hazard" or "nhpp"
    std::string family;
    std::vector<Parameter> parameters;
};

struct Place {
    Range key;
    Range value;
};

struct Spec {
    /// Fit for analysis only when `diagnostics` holds no error.
    Settings settings;
    /// By key: "cost", "cost.testing", "data.intervals[3]", "data.where.Type". "" is the first
    /// line, and "model.NAME" is there for each model that has a table or is named in `use`.
    std::map<std::string, Place> places;
    /// Each has a range and no file.
    Diagnostics diagnostics;
};

Spec parse_spec(std::string_view text, const std::vector<ModelName>& models);

/// Where to point for `key`: its value or table header, else the closest enclosing thing the file
/// has, else the first line. "model.NAME" without a table of its own is that name in `use`.
Range locate(const Spec& spec, std::string_view key);

} // namespace rpat
