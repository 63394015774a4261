#include "data/formats/package_parts.h"

#include "core/paths.h"
#include "core/uri.h"
#include "data/formats/workbook_xml.h"
#include "data/text/encoding.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

/// A target is a reference relative to the part that has the relationship (RFC 3986, 5.2).
std::string resolved_target(const std::string& folder, std::string target) {
    std::replace(target.begin(), target.end(), '\\', '/');
    const std::string path = join_path("/" + folder, target, PathStyle::Posix);
    return normal_path(path, PathStyle::Posix).substr(1);
}

} // namespace

bool is_office_package(const ZipArchive& archive) {
    return archive.find("_rels/.rels") != nullptr || archive.find("xl/workbook.xml") != nullptr;
}

std::string read_part(const ZipArchive& archive, const std::string& name) {
    const ZipArchive::Member* member = archive.find(name);
    if (member == nullptr) {
        // A part's name is the path of a URI, which some writers store without its escapes.
        member =
            archive.find(path_of_uri("file:///" + name, PathStyle::Posix).value_or("/").substr(1));
    }
    if (member == nullptr) {
        refuse_damaged_workbook();
    }
    std::string xml = archive.read(*member);
    // Parts are in UTF-8 or UTF-16, and only the second has zeros.
    const bool wide = xml.substr(0, 4).find('\0') != std::string::npos;
    return wide ? std::string(decode(xml, "").text) : std::move(xml);
}

std::vector<Relationship> relationships_of(const ZipArchive& archive, std::string_view part) {
    const std::string folder = folder_of(part);
    const std::string name = fmt::format("{}_rels/{}.rels", folder, file_name_of(part));
    std::vector<Relationship> relationships;
    if (archive.find(name) == nullptr) {
        return relationships;
    }
    pugi::xml_document document;
    for (const pugi::xml_node element : parse_part(document, read_part(archive, name))) {
        const std::string_view type = element.attribute("Type").value();
        if (std::string_view(element.attribute("TargetMode").value()) != "External") {
            relationships.push_back({element.attribute("Id").value(),
                                     std::string(type.substr(type.rfind('/') + 1)),
                                     resolved_target(folder, element.attribute("Target").value())});
        }
    }
    return relationships;
}

std::string part_of_type(const std::vector<Relationship>& relationships, std::string_view type) {
    const auto found = std::find_if(relationships.begin(), relationships.end(),
                                    [type](const Relationship& each) { return each.type == type; });
    return found == relationships.end() ? "" : found->part;
}

} // namespace rpat::data
