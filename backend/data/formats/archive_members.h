#pragma once

#include "data/formats/zip_archive.h"
#include "data/load.h"

namespace rpat::data {

/// The members of a zip archive that hold data, in the natural order of their names. Says which
/// others are passed over, and refuses an archive that has none.
std::vector<const ZipArchive::Member*> data_members(const ZipArchive& archive, LoadedData& loaded);

} // namespace rpat::data
