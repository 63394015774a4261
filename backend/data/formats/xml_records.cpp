#include "data/formats/xml_records.h"

#include "core/limits.h"
#include "core/text.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

namespace rpat::data {
namespace {

[[noreturn]] void refuse_bad_xml(int line, std::string_view fault) {
    refuse_line(
        line, "damaged-export",
        fmt::format("The XML is damaged here: {}. Export it again, and save the file itself "
                    "rather than the text that a browser shows.",
                    fault));
}

} // namespace

pugi::xml_node XmlRecords::next() {
    for (MarkupToken token; scanner_.next(token);) {
        if (token.kind != MarkupToken::Kind::Open || !is_one_of(token.name, names_)) {
            follow_outside(token);
            continue;
        }
        place_ = scanner_.place_of(token);
        const std::string_view xml = source_of_element(token);
        const pugi::xml_parse_result result =
            record_.load_buffer(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
        if (!result) {
            const auto offset = static_cast<std::size_t>(result.offset);
            refuse_bad_xml(place_.line + count_line_ends(xml.substr(0, offset)),
                           ascii_lower(result.description()));
        }
        return record_.document_element();
    }
    if (in_root_) {
        refuse_cut_export(line_at(text_, text_.size() - 1));
    }
    return {};
}

void XmlRecords::follow_outside(const MarkupToken& token) {
    using Kind = MarkupToken::Kind;
    if (token.is(Kind::Open, root_)) {
        if (in_root_) {
            refuse_cut_export(scanner_.place_of(token).line);
        }
        in_root_ = !token.closes_itself();
    } else if (token.is(Kind::Close, root_)) {
        in_root_ = false;
    } else if (token.kind == Kind::Close && is_one_of(token.name, names_)) {
        refuse_bad_xml(scanner_.place_of(token).line, "a report ends that never began");
    } else if (token.kind == Kind::Open && !in_root_) {
        refuse_bad_xml(scanner_.place_of(token).line,
                       "something else follows the export, perhaps a login or error page");
    } else if (token.kind == Kind::Aside && !token.source.starts_with("<!--") &&
               !token.source.starts_with("<![CDATA[") && mentions(token.source, "<!ENTITY")) {
        // Left as they are written, its values would be misread.
        refuse_line(scanner_.place_of(token).line, "unsupported-format",
                    "The XML declares an entity of its own. No tracker's export does, and entities "
                    "are never expanded or fetched. Use the export as the tracker wrote it.");
    }
}

/// The scanner moves to the element's end.
std::string_view XmlRecords::source_of_element(const MarkupToken& open) {
    using Kind = MarkupToken::Kind;
    MarkupToken token = open;
    std::size_t depth = open.closes_itself() ? 0 : 1;
    // A tree takes its memory by the node, while an attachment's long text costs only its length.
    std::size_t markup_bytes = open.source.size();
    while (depth > 0 && markup_bytes <= limits::cell_bytes) {
        if (!scanner_.next(token)) {
            refuse_cut_export(place_.line);
        }
        if (token.name == open.name) {
            depth += token.kind == Kind::Open && !token.closes_itself() ? 1U : 0U;
            depth -= token.kind == Kind::Close ? 1U : 0U;
        }
        markup_bytes += token.name.empty() ? 1 : token.source.size();
    }
    if (markup_bytes > limits::cell_bytes) {
        refuse_line(place_.line, "cell-too-large",
                    fmt::format("This report has more than the limit of {} MB of tags, or is never "
                                "closed. Export it without comments.",
                                limits::cell_bytes / limits::megabyte));
    }
    const auto length = token.source.data() - open.source.data();
    return {open.source.data(), static_cast<std::size_t>(length) + token.source.size()};
}

} // namespace rpat::data
