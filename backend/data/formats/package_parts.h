// The parts of an Office file and the relationships among them: ECMA-376 part 2.
#pragma once

#include "data/formats/zip_archive.h"

namespace rpat::data {

struct Relationship {
    std::string id;
    /// The last word of its URI, such as "styles", which strict and transitional files share.
    std::string type;
    /// The name of the part that it leads to.
    std::string part;
};

bool is_office_package(const ZipArchive& archive);

/// A part's XML, in UTF-8. Refuses the workbook if there is no such part.
std::string read_part(const ZipArchive& archive, const std::string& name);

/// Those that start from a part or, given no name, from the package itself.
std::vector<Relationship> relationships_of(const ZipArchive& archive, std::string_view part);

/// The first part that is related in that way, or an empty name.
std::string part_of_type(const std::vector<Relationship>& relationships, std::string_view type);

} // namespace rpat::data
