// Jira's and Bugzilla's XML exports. Each report is an element, and the elements in it its fields.
#include "core/text.h"
#include "data/formats/readers.h"
#include "data/formats/xml_records.h"
#include "data/refusal.h"
#include "data/text/encoding.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <map>

namespace rpat::data {
namespace {

bool is_element(pugi::xml_node node) {
    return node.type() == pugi::node_element;
}

/// Its own text, which comments and CDATA sections may break into pieces.
std::string text_in(pugi::xml_node element) {
    std::string text;
    for (const pugi::xml_node piece : element) {
        text += piece.value();
    }
    // Jira writes an emoji as references to its two surrogates, which are no characters.
    return is_ascii(text) ? std::move(text) : well_formed(text);
}

class FieldRows {
public:
    explicit FieldRows(const ReadRequest& request) : builder_(request) {}

    void start(RowPlace place) {
        builder_.start_row(place);
        line_ = place.line;
    }

    /// A field that comes again makes the cell multi-valued.
    void add(std::string_view name, std::string_view value) {
        auto column = columns_.find(name);
        if (column == columns_.end()) {
            column = columns_.emplace(name, builder_.column(std::string(name), 0, line_)).first;
        }
        check_cell_size(value.size(), line_);
        builder_.add(column->second, trim_cell(value));
    }

    /// An element with others in it, such as a comment or an attachment, is no field.
    void add_if_plain(pugi::xml_node field) {
        if (is_element(field) && field.find_child(is_element).empty()) {
            add(field.name(), text_in(field));
        }
    }

    /// The values are the elements in `list`, or else its text.
    void add_list(std::string_view name, pugi::xml_node list) {
        add(name, text_in(list));
        for (const pugi::xml_node value : list) {
            add(name, text_in(value));
        }
    }

    Table finish() {
        builder_.table().format = "XML";
        return std::move(builder_.table());
    }

private:
    TableBuilder builder_;
    std::map<std::string, std::size_t, std::less<>> columns_;
    int line_ = 0;
};

/// One that has the name of a field of Jira's own is set apart, as it is in Jira's CSV.
std::string custom_field_name(pugi::xml_node field) {
    const std::string name(trim_cell(text_in(field.child("customfieldname"))));
    const bool taken = is_one_of(
        ascii_lower(name), "title|link|project|description|environment|key|summary|type|parent|"
                           "priority|status|statuscategory|resolution|security|assignee|reporter|"
                           "labels|created|updated|resolved|version|fixversion|component|due|votes|"
                           "watches");
    return taken || name.empty() ? fmt::format("Custom field ({})", name) : name;
}

/// Jira gives the id -1 to "Unresolved" and "Unassigned", in whatever language.
bool is_placeholder(pugi::xml_node field) {
    return !field
                .find_attribute([](pugi::xml_attribute attribute) {
                    return std::string_view(attribute.value()) == "-1" &&
                           is_one_of(attribute.name(), "id|username|accountid");
                })
                .empty();
}

void add_jira_field(FieldRows& rows, pugi::xml_node field) {
    const std::string_view name = field.name();
    if (name == "labels") {
        rows.add_list(name, field);
    } else if (name == "customfields") {
        for (const pugi::xml_node custom : field.children("customfield")) {
            rows.add_list(custom_field_name(custom), custom.child("customfieldvalues"));
        }
    } else if (name == "statusCategory") {
        rows.add(name, well_formed(field.attribute("key").value()));
    } else if (is_placeholder(field)) {
        rows.add(name, "");
    } else if (name != "comments" && name != "attachments" && name != "subtasks") {
        rows.add_if_plain(field);
    }
}

/// <issue start="0" end="1000" total="2345"/>
Paging paging_of(pugi::xml_node range) {
    const double total = range.attribute("total").as_uint();
    const double end = range.attribute("end").as_uint();
    const bool stated = !range.attribute("total").empty() && !range.attribute("end").empty();
    return {.total = total, .has_more = stated && end < total, .has_last = stated && end >= total};
}

} // namespace

Table read_jira_xml(std::string_view text, const ReadRequest& request) {
    XmlRecords records(text, "rss", "item|issue");
    FieldRows rows(request);
    Paging paging;
    for (pugi::xml_node record = records.next(); !record.empty(); record = records.next()) {
        if (std::string_view(record.name()) == "issue") {
            paging.merge(paging_of(record));
            continue;
        }
        // Whichever fields are asked for, Jira gives the key.
        if (record.child("key").empty()) {
            refuse_line(records.place().line, "unsupported-format",
                        "The data file is a news feed, whose items have no issue keys. In Jira, "
                        "choose Export and then XML rather than RSS.");
        }
        rows.start(records.place());
        for (const pugi::xml_node field : record) {
            add_jira_field(rows, field);
        }
    }
    Table table = rows.finish();
    table.paging = paging;
    return table;
}

Table read_bugzilla_xml(std::string_view text, const ReadRequest& request) {
    XmlRecords records(text, "bugzilla", "bug");
    FieldRows rows(request);
    RowTally withheld;
    for (pugi::xml_node bug = records.next(); !bug.empty(); bug = records.next()) {
        if (const pugi::xml_attribute error = bug.attribute("error"); !error.empty()) {
            withheld.reason = withheld.rows == 0 ? well_formed(error.value()) : withheld.reason;
            count_row(withheld, records.place().line);
            continue;
        }
        rows.start(records.place());
        for (const pugi::xml_node field : bug) {
            rows.add_if_plain(field);
        }
    }
    if (withheld.rows > 0) {
        request.loaded->diagnostics.push_back(warning_at_line(
            withheld.lines.front(), "withheld-reports",
            fmt::format(
                "Bugzilla gave an error such as {} in place of {}, which cannot be counted. "
                "If they are private, export while logged in.",
                in_quotes(withheld.reason), count_of(static_cast<double>(withheld.rows), "bug"))));
    }
    return rows.finish();
}

} // namespace rpat::data
