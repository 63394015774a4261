// From `data.file` to the bytes of each file.
#pragma once

#include "analysis/file_source.h"
#include "analysis/result.h"
#include "data/data_files.h"

namespace rpat {

/// Fills in the result's data paths from its settings. A pattern that matches nothing is an error
/// in its diagnostics.
void find_data_files(Result& result, const FileSource& files);

/// Nothing if a file cannot be read, which `problems` then says.
std::optional<std::vector<DataInput>> read_data_files(const Result& result, const FileSource& files,
                                                      Diagnostics& problems);

/// `cause` is a clause such as "does not exist".
Diagnostic unreadable_file(const std::string& cause);

} // namespace rpat
