#include "data/formats/readers.h"

#include "core/limits.h"
#include "core/text.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace rpat::data {
namespace {

[[noreturn]] void refuse_format(std::string_view what, std::string_view advice) {
    refuse("data.file", "unsupported-format", fmt::format("The data file is {}. {}", what, advice));
}

void refuse_foreign_format(std::string_view bytes) {
    struct Signature {
        std::string_view magic;
        std::string_view what;
        std::string_view advice;
    };
    static constexpr std::array<Signature, 5> signatures{{
        {"\xD0\xCF\x11\xE0", "an old .xls workbook, or one with a password",
         "Save it as .xlsx without a password, or as CSV."},
        {"\x1F\x8B", "compressed with gzip", "Unpack it first."},
        {"%PDF-", "a PDF", "Export the table as CSV."},
        {"SQLite format 3", "an SQLite database", "Export the table as CSV."},
        {"version https://git-lfs", "a Git LFS pointer", "Fetch its contents with `git lfs pull`."},
    }};
    for (const Signature& signature : signatures) {
        if (bytes.starts_with(signature.magic)) {
            refuse_format(signature.what, signature.advice);
        }
    }
}

void refuse_foreign_text(std::string_view text) {
    const std::string_view head = text.substr(0, 4096);
    const auto controls = std::count_if(head.begin(), head.end(), [](char c) {
        return is_ascii(c) && c < ' ' && (c < '\t' || c > '\r');
    });
    if (static_cast<std::size_t>(controls) * 16 > head.size() + 64) {
        refuse_format("not text", "Give a CSV, JSON or .xlsx file. If it is text in an unusual "
                                  "encoding, name that in data.encoding.");
    }
    if (text.starts_with('<') &&
        mentions(ascii_lower(head), "<?xml|<html|<!doctype|<table|<rss|<bugzilla")) {
        refuse_format("HTML or XML", "Export as CSV or JSON instead. If it was downloaded, it may "
                                     "be the tracker's login or error page.");
    }
}

/// A title such as "[Draft] failures" does not start JSON.
bool starts_json(std::string_view text) {
    text = without_json_asides(text);
    if (text.empty()) {
        return false;
    }
    const std::string_view rest = trim(text.substr(1, 4096));
    if (text.starts_with('{')) {
        return rest.empty() || rest.front() == '"' || rest.front() == '}' || rest.front() == '\'';
    }
    return text.starts_with('[') &&
           (rest.empty() ||
            std::string_view("{[]\"-0123456789").find(rest.front()) != std::string_view::npos);
}

void report_encoding(const DecodedText& decoded, LoadedData& loaded) {
    if (decoded.guessed) {
        loaded.resolved.encoding = decoded.encoding;
        loaded.assumptions.push_back(
            fmt::format("The text is not Unicode, and looks like {}; if names come out garbled, "
                        "set data.encoding.",
                        decoded.encoding));
    }
    if (decoded.damaged_line > 0) {
        Diagnostic warning = warning_at(
            "", "bad-encoding",
            fmt::format("This line has bytes that are not {}, so some letters may be misread. If "
                        "the file has another encoding, name it in data.encoding.",
                        decoded.encoding));
        warning.range = line_range(decoded.damaged_line);
        loaded.diagnostics.push_back(std::move(warning));
    }
}

} // namespace

Table read_table(std::string_view bytes, const ReadRequest& request) {
    if (bytes.size() > limits::data_bytes) {
        refuse("data.file", "data-too-large",
               "The data file is larger than the limit of 1 GB. Export fewer columns.");
    }
    if (bytes.starts_with("PK\x03\x04")) {
        return read_workbook(bytes, request);
    }
    refuse_foreign_format(bytes);
    const DataSettings& settings = request.loaded->resolved;
    if (!settings.sheet.empty()) {
        request.loaded->diagnostics.push_back(warning_at(
            "data.sheet", "unused-setting", "The data file is no workbook, so `sheet` is unused."));
    }
    DecodedText decoded = decode(bytes, settings.encoding);
    // DOS ended text files with this character, and `copy` still does.
    decoded.text.remove_suffix(decoded.text.ends_with('\x1A') ? 1 : 0);
    const std::string_view content = trim(decoded.text);
    if (content.empty()) {
        refuse("data.file", "no-data", "The data file is empty. Check that the export succeeded.");
    }
    refuse_foreign_text(content);
    report_encoding(decoded, *request.loaded);

    Table table =
        starts_json(content) ? read_json(decoded.text, request) : read_delimited(decoded, request);
    table.format += ", " + decoded.encoding;
    return table;
}

} // namespace rpat::data
