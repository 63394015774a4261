#pragma once

#include "spec/source_text.h"
#include "spec/spec.h"

#include <limits>

namespace rpat::testing {

inline const std::vector<ModelName>& few_models() {
    constexpr double inf = std::numeric_limits<double>::infinity();
    static const std::vector<ModelName> models{
        {"embedded-oss", {}, "hazard", {{"alpha", {-1, 1}}, {"N", {0, inf}}}},
        {"jelinski-moranda", {}, "hazard", {{"phi", {0, inf}}, {"N", {0, inf}}}},
        {"exponential", {"goel-okumoto"}, "nhpp", {{"a", {0, inf}}, {"b", {0, inf}}}}};
    return models;
}

inline Spec parse(std::string_view text) {
    return parse_spec(text, few_models());
}

/// The text that an editor would underline.
inline std::string text_at(std::string_view text, const Range& range) {
    const SourceText source(text);
    return std::string(Span{source.offset(range.start), source.offset(range.end)}.of(text));
}

} // namespace rpat::testing
