#include "data/formats/readers.h"

#include "core/limits.h"
#include "core/text.h"
#include "data/formats/markup.h"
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
    constexpr std::string_view repack = "Unpack it, or pack it as .zip or .gz.";
    static constexpr std::array<Signature, 8> signatures{{
        {"\xD0\xCF\x11\xE0", "an old .xls workbook, or one with a password",
         "Save it as .xlsx without a password, or as CSV."},
        {"\xFD\x37zXZ", "compressed with xz", repack},
        {"\x28\xB5\x2F\xFD", "compressed with Zstandard", repack},
        {"7z\xBC\xAF", "a 7-Zip archive", repack},
        {"Rar!\x1A", "a RAR archive", repack},
        {"%PDF-", "a PDF", "Export the table as CSV."},
        {"SQLite format 3", "an SQLite database", "Export the table as CSV."},
        {"version https://git-lfs", "a Git LFS pointer", "Fetch its contents with `git lfs pull`."},
    }};
    for (const Signature& signature : signatures) {
        if (bytes.starts_with(signature.magic)) {
            refuse_format(signature.what, signature.advice);
        }
    }
    const auto has_at = [bytes](std::size_t offset, std::string_view magic) {
        return bytes.size() > offset && bytes.substr(offset).starts_with(magic);
    };
    if (has_at(0, "BZh") && has_at(4, "1AY&SY")) {
        refuse_format("compressed with bzip2", repack);
    }
    if (has_at(256, std::string_view("\0ustar", 6))) {
        refuse_format("a tar archive", repack);
    }
}

void refuse_foreign_text(std::string_view text) {
    const std::string_view head = text.substr(0, 4096);
    const auto controls = std::count_if(head.begin(), head.end(), [](char c) {
        return is_ascii(c) && c < ' ' && (c < '\t' || c > '\r');
    });
    if (static_cast<std::size_t>(controls) * 16 > head.size() + 64) {
        refuse_format("not text",
                      "Give a CSV, JSON, XML or .xlsx file. If it is text in an unusual "
                      "encoding, name that in data.encoding.");
    }
}

/// The name of the first element, if the text is HTML or XML.
std::optional<std::string> root_element(std::string_view text) {
    // What is copied from a browser starts with a line of its own about the XML.
    const std::size_t first_tag = text.substr(0, 400).find('<');
    if (first_tag == std::string_view::npos) {
        return std::nullopt;
    }
    MarkupScanner scanner(text.substr(first_tag, limits::megabyte));
    MarkupToken token;
    while (scanner.next(token) && token.kind != MarkupToken::Kind::Open) {
    }
    const std::string name = ascii_lower(token.name);
    const bool is_export = is_one_of(name, "rss|bugzilla");
    const bool is_page =
        mentions(ascii_lower(text.substr(0, 4096)), "<?xml|<html|<!doctype|<table") ||
        (!name.empty() &&
         (token.source == text || text.ends_with(fmt::format("</{}>", token.name))));
    const bool after_note = first_tag > 0 && mentions(text.substr(0, first_tag), "XML") &&
                            mentions(text.substr(first_tag - 1, 1), "\r|\n");
    const bool is_markup = first_tag == 0 ? is_export || is_page : is_export && after_note;
    return is_markup ? std::optional(name) : std::nullopt;
}

Table read_markup(std::string_view text, const std::string& root, const ReadRequest& request) {
    if (root == "rss") {
        return read_jira_xml(text, request);
    }
    if (root == "bugzilla") {
        return read_bugzilla_xml(text, request);
    }
    std::optional<Table> table = read_jira_html(text, request);
    if (!table) {
        refuse_format("HTML or XML, but not a list of issues from Jira or Bugzilla",
                      "If it was downloaded, it may be the tracker's login or error page. "
                      "Otherwise export as CSV or JSON.");
    }
    return std::move(*table);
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
        loaded.diagnostics.push_back(warning_at_line(
            decoded.damaged_line, "bad-encoding",
            fmt::format("This line has bytes that are not {}, so some letters may be misread. If "
                        "the file has another encoding, name it in data.encoding.",
                        decoded.encoding)));
    }
}

} // namespace

Table read_text(std::string_view bytes, const ReadRequest& request) {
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

    Table table;
    if (starts_json(content)) {
        table = read_json(decoded.text, request);
    } else if (const auto root = root_element(content)) {
        table = read_markup(decoded.text, *root, request);
    } else {
        table = read_delimited(decoded, request);
    }
    table.format += ", " + decoded.encoding;
    return table;
}

Table read_table(std::string_view bytes, const ReadRequest& request) {
    if (bytes.size() > limits::data_bytes) {
        refuse("data.file", "data-too-large",
               "The data file is larger than the limit of 1 GB. Export fewer columns.");
    }
    return is_packed(bytes) ? read_packed(bytes, request) : read_text(bytes, request);
}

} // namespace rpat::data
