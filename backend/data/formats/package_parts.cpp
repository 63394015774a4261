#include "data/formats/package_parts.h"

#include "data/formats/workbook_xml.h"
#include "data/text/encoding.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace rpat::data {
namespace {

std::string without_percent_escapes(std::string_view name) {
    std::string plain;
    for (std::size_t at = 0; at < name.size(); ++at) {
        unsigned byte = 0;
        const char* digits = name.data() + at + 1;
        const bool escape = name[at] == '%' && at + 2 < name.size() &&
                            std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        plain += escape ? static_cast<char>(byte) : name[at];
        at += escape ? 2 : 0;
    }
    return plain;
}

/// A target is a reference relative to the part that has the relationship (RFC 3986, 5.2).
std::string resolved_target(std::string_view folder, std::string_view target) {
    constexpr std::string_view slashes = "/\\";
    std::vector<std::string_view> segments;
    if (target.find_first_of(slashes) != 0) {
        segments = split(folder, slashes);
    }
    for (const std::string_view segment : split(target, slashes)) {
        if (segment == ".." && !segments.empty()) {
            segments.pop_back();
        } else if (segment != ".." && segment != ".") {
            segments.push_back(segment);
        }
    }
    std::string name;
    for (const std::string_view segment : segments) {
        name.append(name.empty() ? "" : "/").append(segment);
    }
    return name;
}

} // namespace

bool is_office_package(const ZipArchive& archive) {
    return archive.find("_rels/.rels") != nullptr || archive.find("xl/workbook.xml") != nullptr;
}

std::string read_part(const ZipArchive& archive, const std::string& name) {
    const ZipArchive::Member* member = archive.find(name);
    member = member != nullptr ? member : archive.find(without_percent_escapes(name));
    if (member == nullptr) {
        refuse_damaged_workbook();
    }
    std::string xml = archive.read(*member);
    // Parts are in UTF-8 or UTF-16, and only the second has zeros.
    const bool wide = xml.substr(0, 4).find('\0') != std::string::npos;
    return wide ? std::string(decode(xml, "").text) : std::move(xml);
}

std::vector<Relationship> relationships_of(const ZipArchive& archive, std::string_view part) {
    const std::string_view folder = part.substr(0, part.rfind('/') + 1);
    const std::string name = fmt::format("{}_rels/{}.rels", folder, part.substr(folder.size()));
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
