#include "data/zip_writer.h"

#include <boost/crc.hpp>
#include <fmt/core.h>
#include <libdeflate.h>

namespace rpat::testing {
namespace {

std::string little_endian(std::uint64_t value, int bytes) {
    std::string text;
    for (int byte = 0; byte < bytes; ++byte, value >>= 8U) {
        text += static_cast<char>(value & 0xFFU);
    }
    return text;
}

std::string compressed(std::string_view contents, decltype(libdeflate_gzip_compress) compress) {
    libdeflate_compressor* compressor = libdeflate_alloc_compressor(1);
    std::string packed(libdeflate_gzip_compress_bound(compressor, contents.size()), '\0');
    packed.resize(
        compress(compressor, contents.data(), contents.size(), packed.data(), packed.size()));
    libdeflate_free_compressor(compressor);
    return packed;
}

/// The fields that a member's local header and its directory entry share, up to the sizes.
std::string member_fields(const ZipMember& member, ZipOptions options) {
    boost::crc_32_type crc;
    crc.process_bytes(member.contents.data(), member.contents.size());
    return little_endian(20, 2) + little_endian(0, 2) + little_endian(options.deflated ? 8 : 0, 2) +
           little_endian(0, 4) + little_endian(crc.checksum(), 4);
}

/// A field of four bytes, which under Zip64 only says to look elsewhere.
std::string narrow_field(std::uint64_t value, ZipOptions options) {
    return little_endian(options.zip64 ? 0xFFFF'FFFF : value, 4);
}

std::string zip_ending(std::size_t members, std::size_t start, std::size_t size,
                       ZipOptions options) {
    const std::string zip64 =
        "PK\x06\x06" + little_endian(44, 8) + little_endian(45, 2) + little_endian(45, 2) +
        little_endian(0, 8) + little_endian(members, 8) + little_endian(members, 8) +
        little_endian(size, 8) + little_endian(start, 8) + "PK\x06\x07" + little_endian(0, 4) +
        little_endian(start + size, 8) + little_endian(1, 4);
    return (options.zip64 ? zip64 : "") + "PK\x05\x06" + little_endian(0, 4) +
           little_endian(members, 2) + little_endian(members, 2) + narrow_field(size, options) +
           narrow_field(start, options) + little_endian(0, 2);
}

} // namespace

std::string zip_of(const std::vector<ZipMember>& members, ZipOptions options) {
    std::string body;
    std::string directory;
    for (const ZipMember& member : members) {
        const std::string packed = options.deflated
                                       ? compressed(member.contents, libdeflate_deflate_compress)
                                       : member.contents;
        const std::size_t size = member.declared_size.value_or(member.contents.size());
        const std::string zip64 = little_endian(1, 2) + little_endian(24, 2) +
                                  little_endian(size, 8) + little_endian(packed.size(), 8) +
                                  little_endian(body.size(), 8);
        const std::string extra = options.zip64 ? zip64 : "";
        const std::string fields =
            member_fields(member, options) + narrow_field(packed.size(), options) +
            narrow_field(size, options) + little_endian(member.name.size(), 2) +
            little_endian(extra.size(), 2);
        directory += fmt::format("PK\x01\x02{}{}{}{}{}{}", little_endian(20, 2), fields,
                                 little_endian(0, 10), narrow_field(body.size(), options),
                                 member.name, extra);
        body += fmt::format("PK\x03\x04{}{}{}{}", fields, member.name, extra, packed);
    }
    return body + directory + zip_ending(members.size(), body.size(), directory.size(), options);
}

std::string gzip_of(std::string_view contents) {
    return compressed(contents, libdeflate_gzip_compress);
}

std::vector<ZipMember> workbook_members(const std::vector<ZipMember>& sheets,
                                        const std::string& shared_strings, bool counts_from_1904,
                                        const std::string& number_format) {
    std::vector<ZipMember> members{
        {"xl/strings.xml", "<sst>" + shared_strings + "</sst>"},
        {"xl/styles.xml",
         R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-411]yyyy\-mm\-dd h:mm"/>)"
         R"(<numFmt numFmtId="165" formatCode="[Red]0.0 &quot;d&quot;"/>)"
         R"(<numFmt numFmtId="166" formatCode=")" +
             number_format +
             R"("/></numFmts><cellXfs>)"
             R"(<xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>)"
             R"(<xf numFmtId="46"/><xf numFmtId="166"/></cellXfs></styleSheet>)"}};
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
