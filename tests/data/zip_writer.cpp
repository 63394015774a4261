#include "data/zip_writer.h"

#include <boost/crc.hpp>
#include <fmt/core.h>

namespace rpat::testing {
namespace {

std::string little_endian(std::size_t value, int bytes) {
    std::string text;
    for (int byte = 0; byte < bytes; ++byte, value >>= 8U) {
        text += static_cast<char>(value & 0xFFU);
    }
    return text;
}

/// The fields that a member's local header and its directory entry share.
std::string member_fields(const ZipMember& member) {
    boost::crc_32_type crc;
    crc.process_bytes(member.contents.data(), member.contents.size());
    return little_endian(20, 2) + little_endian(0, 8) + little_endian(crc.checksum(), 4) +
           little_endian(member.contents.size(), 4) +
           little_endian(member.declared_size.value_or(member.contents.size()), 4) +
           little_endian(member.name.size(), 2) + little_endian(0, 2);
}

} // namespace

std::string zip_of(const std::vector<ZipMember>& members) {
    std::string body;
    std::string directory;
    for (const ZipMember& member : members) {
        directory += "PK\x01\x02" + little_endian(20, 2) + member_fields(member) +
                     little_endian(0, 10) + little_endian(body.size(), 4) + member.name;
        body += "PK\x03\x04" + member_fields(member) + member.name + member.contents;
    }
    const std::string count = little_endian(members.size(), 2);
    return body + directory + "PK\x05\x06" + little_endian(0, 4) + count + count +
           little_endian(directory.size(), 4) + little_endian(body.size(), 4) + little_endian(0, 2);
}

std::vector<ZipMember> workbook_members(const std::vector<ZipMember>& sheets,
                                        const std::string& shared_strings, bool counts_from_1904) {
    std::vector<ZipMember> members{
        {"xl/strings.xml", "<sst>" + shared_strings + "</sst>"},
        {"xl/styles.xml",
         R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-411]yyyy\-mm\-dd h:mm"/>)"
         R"(<numFmt numFmtId="165" formatCode="[Red]0.0 &quot;d&quot;"/></numFmts><cellXfs>)"
         R"(<xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>)"
         R"(<xf numFmtId="46"/></cellXfs></styleSheet>)"}};
    std::string listed;
    std::string relations = R"(<Relationship Id="a" Type="x/styles" Target="styles.xml"/>)"
                            R"(<Relationship Id="b" Type="x/sharedStrings" Target="strings.xml"/>)";
    for (const ZipMember& sheet : sheets) {
        const std::size_t id = members.size();
        listed += fmt::format(R"(<sheet name="{}" r:id="r{}"/>)", sheet.name, id);
        relations +=
            fmt::format(R"(<Relationship Id="r{0}" Type="x/worksheet" Target="/xl/{0}.xml"/>)", id);
        members.push_back({fmt::format("xl/{}.xml", id),
                           "<worksheet><sheetData>" + sheet.contents + "</sheetData></worksheet>"});
    }
    members.push_back(
        {"xl/workbook.xml",
         fmt::format(R"(<workbook><workbookPr date1904="{}"/><sheets>{}</sheets></workbook>)",
                     counts_from_1904, listed)});
    members.push_back(
        {"xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>"});
    return members;
}

} // namespace rpat::testing
