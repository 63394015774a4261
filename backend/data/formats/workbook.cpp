#include "core/text.h"
#include "data/formats/package_parts.h"
#include "data/formats/readers.h"
#include "data/formats/sheet_rows.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

struct Sheet {
    std::string name;
    /// Its member of the archive.
    std::string part;
    bool hidden = false;
};

/// A filter in the spreadsheet hides rows, and its owner may think them gone.
void warn_of_hidden_rows(const Table& table, const std::vector<int>& hidden_lines,
                         LoadedData& loaded) {
    RowTally hidden;
    for (const RowPlace& row : table.rows) {
        if (std::binary_search(hidden_lines.begin(), hidden_lines.end(), row.line)) {
            count_row(hidden, row.line);
        }
    }
    if (hidden.rows > 0) {
        loaded.diagnostics.push_back(
            warning_at_line(hidden.lines.front(), "hidden-rows",
                            fmt::format("{} {} hidden in the sheet, but still read. To leave rows "
                                        "out, use data.where or data.exclude.",
                                        count_of(static_cast<double>(hidden.rows), "row"),
                                        hidden.rows == 1 ? "is" : "are")));
    }
}

/// An Office Open XML workbook.
class Workbook {
public:
    explicit Workbook(const ZipArchive& archive) : archive_(archive) {
        std::string main = part_of_type(relationships_of(archive, ""), "officeDocument");
        main = main.empty() ? "xl/workbook.xml" : main;
        pugi::xml_document document;
        const pugi::xml_node root = main.ends_with(".bin")
                                        ? pugi::xml_node()
                                        : parse_part(document, read_part(archive, main));
        if (local_name(root.name()) != "workbook") {
            refuse("data.file", "unsupported-format",
                   "The data file is an Office document, but no .xlsx workbook. Save its table as "
                   ".xlsx or CSV.");
        }
        const std::vector<Relationship> relationships = relationships_of(archive, main);
        read_sheet_list(root, relationships);
        read_shared_parts(relationships);
    }

    [[nodiscard]] const std::vector<Sheet>& sheets() const {
        return sheets_;
    }

    GridLayout layout_of(const Sheet& sheet, const ReadRequest& request) {
        SheetRows rows(xml_of(sheet), context_);
        return find_layout(rows, ShortRows::Normal, request);
    }

    Table read(const Sheet& sheet, const ReadRequest& request) {
        const GridLayout layout = layout_of(sheet, request);
        SheetRows rows(xml_of(sheet), context_);
        Table table = read_grid(rows, layout, ShortRows::Normal, request);
        table.counts_from_1904 = context_.counts_from_1904;
        warn_of_hidden_rows(table, rows.hidden_lines(), *request.loaded);
        return table;
    }

private:
    std::string_view xml_of(const Sheet& sheet) {
        if (unpacked_part_ != sheet.part) {
            unpacked_ = read_part(archive_, sheet.part);
            unpacked_part_ = sheet.part;
        }
        return unpacked_;
    }

    void read_sheet_list(pugi::xml_node root, const std::vector<Relationship>& relationships) {
        constexpr std::size_t most_sheets = 1000;
        context_.counts_from_1904 = child_named(root, "workbookPr").attribute("date1904").as_bool();
        for (const pugi::xml_node sheet : child_named(root, "sheets")) {
            const std::string_view id =
                sheet.find_attribute([](auto each) { return local_name(each.name()) == "id"; })
                    .value();
            // The macro modules of old workbooks are listed as sheets, but have no part.
            if (id.empty()) {
                continue;
            }
            const auto related = std::find_if(relationships.begin(), relationships.end(),
                                              [id](const auto& each) { return each.id == id; });
            std::string name = related == relationships.end() ? "" : related->part;
            const bool repeated =
                std::any_of(sheets_.begin(), sheets_.end(),
                            [&](const Sheet& known) { return known.part == name; });
            if (name.empty() || repeated || sheets_.size() == most_sheets) {
                refuse_damaged_workbook();
            }
            sheets_.push_back({well_formed(unescaped(sheet.attribute("name").value())),
                               std::move(name),
                               mentions(sheet.attribute("state").value(), "hidden|Hidden")});
        }
        if (sheets_.empty()) {
            refuse_damaged_workbook();
        }
    }

    void read_shared_parts(const std::vector<Relationship>& relationships) {
        if (const std::string name = part_of_type(relationships, "styles"); !name.empty()) {
            context_.styles = read_cell_styles(read_part(archive_, name));
        }
        if (const std::string name = part_of_type(relationships, "sharedStrings"); !name.empty()) {
            const std::string xml = read_part(archive_, name);
            ElementStream items(xml, "si");
            for (pugi::xml_node item = items.next(); !item.empty(); item = items.next()) {
                context_.strings.push_back(rich_text(item));
            }
        }
    }

    const ZipArchive& archive_;
    std::vector<Sheet> sheets_;
    WorkbookContext context_;
    std::string unpacked_part_;
    std::string unpacked_;
};

std::vector<std::string> sheet_names(const Workbook& workbook) {
    std::vector<std::string> names;
    for (const Sheet& sheet : workbook.sheets()) {
        names.push_back(sheet.name);
    }
    return names;
}

const Sheet& sheet_named(const Workbook& workbook, const std::string& name) {
    for (const Sheet& sheet : workbook.sheets()) {
        if (fold(sheet.name) == fold(name)) {
            return sheet;
        }
    }
    const std::vector<std::string> names = sheet_names(workbook);
    std::vector<Fix> fixes;
    if (const auto close = nearest(name, names)) {
        fixes.push_back(set_key("Change to " + in_quotes(*close), "data.sheet", *close));
    }
    refuse("data.sheet", "unknown-sheet",
           fmt::format("The workbook has no sheet {}. It has {}.", in_quotes(name),
                       some_in_quotes(names, 12)),
           fixes);
}

/// The first visible sheet whose header is known; failing that, the first with values.
const Sheet& likeliest_sheet(Workbook& workbook, const ReadRequest& request) {
    const Sheet* fallback = nullptr;
    for (const Sheet& sheet : workbook.sheets()) {
        request.cancellation.check();
        const GridLayout layout = sheet.hidden ? GridLayout{} : workbook.layout_of(sheet, request);
        if (layout.value_rows > 1 && layout.recognition >= decisive_header) {
            return sheet;
        }
        fallback = fallback == nullptr && layout.value_rows > 1 ? &sheet : fallback;
    }
    return fallback != nullptr ? *fallback : workbook.sheets().front();
}

/// An export that found nothing leaves its sheet empty, and the next may hold something else.
void warn_of_empty_first_sheet(Workbook& workbook, const Sheet& chosen,
                               const ReadRequest& request) {
    const auto first = std::find_if(workbook.sheets().begin(), workbook.sheets().end(),
                                    [](const Sheet& sheet) { return !sheet.hidden; });
    if (first == workbook.sheets().end() || &*first == &chosen || chosen.hidden ||
        workbook.layout_of(*first, request).body_rows > 0) {
        return;
    }
    Diagnostic warning = warning_at(
        "data.sheet", "empty-first-sheet",
        fmt::format("The first sheet, {}, is empty, so {} is read. If that is the right one, name "
                    "it in data.sheet.",
                    in_quotes(first->name), in_quotes(chosen.name)));
    warning.fixes.push_back(set_key("Read " + in_quotes(chosen.name), "data.sheet", chosen.name));
    request.loaded->diagnostics.push_back(std::move(warning));
}

} // namespace

Table read_workbook(const ZipArchive& archive, const ReadRequest& request) {
    Workbook workbook(archive);
    std::string& setting = request.loaded->resolved.sheet;
    const Sheet& sheet =
        setting.empty() ? likeliest_sheet(workbook, request) : sheet_named(workbook, setting);
    if (setting.empty() && workbook.sheets().size() > 1) {
        setting = sheet.name;
        request.loaded->assumptions.push_back(
            fmt::format("Of the sheets {}, {} is read; data.sheet picks another.",
                        some_in_quotes(sheet_names(workbook)), in_quotes(sheet.name)));
        warn_of_empty_first_sheet(workbook, sheet, request);
    }
    Table table = workbook.read(sheet, request);
    table.format = "xlsx, sheet " + in_quotes(sheet.name);
    return table;
}

} // namespace rpat::data
