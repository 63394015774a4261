#pragma once

#include "analysis/file_source.h"
#include "analysis/result.h"
#include "data/extract/extract.h"

namespace rpat {

/// The extract of a result that has no errors. Its files are read again.
Extract extract_of(const Result& result, const FileSource& files,
                   const Cancellation& cancellation = {});

} // namespace rpat
