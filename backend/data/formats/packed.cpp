// Data inside gzip and zip files, which may be inside one another.
#include "data/formats/archive_members.h"
#include "data/formats/package_parts.h"
#include "data/formats/readers.h"
#include "data/join.h"
#include "data/refusal.h"

#include <fmt/core.h>

namespace rpat::data {
namespace {

bool is_gzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

/// No editor can show a line of one file among several in an archive, so the message names both.
Diagnostic about_member(Diagnostic diagnostic, const std::string& name) {
    const std::string line =
        diagnostic.range ? fmt::format(", line {}", diagnostic.range->start.line + 1) : "";
    diagnostic.message = fmt::format("In {}{}: {}", in_quotes(name), line, diagnostic.message);
    diagnostic.key = diagnostic.key.empty() ? "data.file" : diagnostic.key;
    diagnostic.range.reset();
    return diagnostic;
}

class PackedReader {
public:
    explicit PackedReader(std::size_t file_bytes) : allowance_(file_bytes) {}

    Table read(std::string_view bytes, const ReadRequest& request, int depth) {
        constexpr int deepest = 3;
        if (depth > deepest) {
            refuse("data.file", "unsupported-format",
                   "The data file has archives within archives, more than three deep. Unpack it.");
        }
        if (is_gzip(bytes)) {
            Table table = read_unpacked(gunzip(bytes, allowance_), request, depth);
            table.format += ", in gzip";
            return table;
        }
        const ZipArchive archive(bytes, allowance_);
        if (is_office_package(archive)) {
            return read_workbook(archive, request);
        }
        const auto members = data_members(archive, *request.loaded);
        Table table;
        if (members.size() == 1) {
            table = read_unpacked(archive.read(*members.front()), request, depth);
        } else {
            for (const ZipArchive::Member* member : members) {
                request.cancellation.check();
                append_table(table, read_page(archive, *member, request, depth), member->name);
            }
        }
        table.format += ", in zip";
        return table;
    }

private:
    Table read_unpacked(const std::string& bytes, const ReadRequest& request, int depth) {
        Table table =
            is_packed(bytes) ? read(bytes, request, depth + 1) : read_text(bytes, request);
        // It refers to the unpacked bytes, which are about to go.
        table.locate = nullptr;
        return table;
    }

    Table read_page(const ZipArchive& archive, const ZipArchive::Member& member,
                    const ReadRequest& request, int depth) {
        const auto read_member = [&](LoadedData& own) {
            ReadRequest own_request = request;
            own_request.loaded = &own;
            return read_unpacked(archive.read(member), own_request, depth);
        };
        return read_apart(
            *request.loaded, read_member,
            [&member](Diagnostic diagnostic) {
                return about_member(std::move(diagnostic), member.name);
            },
            fmt::format("In {}: ", in_quotes(member.name)));
    }

    UnpackAllowance allowance_;
};

} // namespace

bool is_packed(std::string_view bytes) {
    return is_gzip(bytes) || bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

Table read_packed(std::string_view bytes, const ReadRequest& request) {
    return PackedReader(bytes.size()).read(bytes, request, 1);
}

} // namespace rpat::data
