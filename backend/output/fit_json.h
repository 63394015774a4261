#pragma once

#include "analysis/result.h"
#include "output/json.h"

namespace rpat {

/// One entry of the result's "fits".
Json fit_json(const Result& result, const ModelResult& model);

} // namespace rpat
