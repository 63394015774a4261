#include "core/text.h"
#include "data/formats/readers.h"
#include "data/formats/sheet_rows.h"
#include "data/formats/zip_archive.h"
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

/// An Office Open XML workbook.
class Workbook {
public:
    explicit Workbook(std::string_view bytes) : archive_(bytes) {
        const auto workbook = archive_.read("xl/workbook.xml");
        if (!workbook) {
            refuse("data.file", "unsupported-format",
                   "The data file is a zip archive but no .xlsx workbook. Unpack it or, if it is "
                   "an .ods, .xlsb or Numbers file, save it as .xlsx or CSV.");
        }
        relations_ = parse_part(relations_document_, part("xl/_rels/workbook.xml.rels"));
        read_sheet_list(*workbook);
        read_shared_parts();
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
        return table;
    }

private:
    std::string part(const std::string& name) {
        auto contents = archive_.read(name);
        if (!contents) {
            refuse_damaged_workbook();
        }
        return std::move(*contents);
    }

    std::string_view xml_of(const Sheet& sheet) {
        if (unpacked_part_ != sheet.part) {
            unpacked_ = part(sheet.part);
            unpacked_part_ = sheet.part;
        }
        return unpacked_;
    }

    /// The part of the relation whose `attribute` ends in `value`, or an empty name.
    [[nodiscard]] std::string related_part(const char* attribute, std::string_view value) const {
        for (const pugi::xml_node relation : relations_) {
            const std::string_view text = relation.attribute(attribute).value();
            if (text.substr(text.rfind('/') + 1) == value) {
                const std::string target = relation.attribute("Target").value();
                return target.starts_with('/') ? target.substr(1) : "xl/" + target;
            }
        }
        return "";
    }

    void read_sheet_list(std::string_view xml) {
        constexpr std::size_t most_sheets = 1000;
        pugi::xml_document document;
        const pugi::xml_node root = parse_part(document, xml);
        context_.counts_from_1904 = child_named(root, "workbookPr").attribute("date1904").as_bool();
        for (const pugi::xml_node sheet : child_named(root, "sheets")) {
            const pugi::xml_attribute id = sheet.find_attribute(
                [](pugi::xml_attribute attribute) { return local_name(attribute.name()) == "id"; });
            std::string name = related_part("Id", id.value());
            const bool repeated =
                std::any_of(sheets_.begin(), sheets_.end(),
                            [&](const Sheet& known) { return known.part == name; });
            if (name.empty() || repeated || sheets_.size() == most_sheets) {
                refuse_damaged_workbook();
            }
            sheets_.push_back({well_formed(sheet.attribute("name").value()), std::move(name),
                               mentions(sheet.attribute("state").value(), "hidden|Hidden")});
        }
        if (sheets_.empty()) {
            refuse_damaged_workbook();
        }
    }

    void read_shared_parts() {
        if (const std::string name = related_part("Type", "styles"); !name.empty()) {
            context_.styles = read_cell_styles(part(name));
        }
        if (const std::string name = related_part("Type", "sharedStrings"); !name.empty()) {
            const std::string xml = part(name);
            ElementStream items(xml, "si");
            for (pugi::xml_node item = items.next(); !item.empty(); item = items.next()) {
                context_.strings.push_back(rich_text(item));
            }
        }
    }

    ZipArchive archive_;
    pugi::xml_document relations_document_;
    pugi::xml_node relations_;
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

} // namespace

Table read_workbook(std::string_view bytes, const ReadRequest& request) {
    Workbook workbook(bytes);
    std::string& setting = request.loaded->resolved.sheet;
    const Sheet& sheet =
        setting.empty() ? likeliest_sheet(workbook, request) : sheet_named(workbook, setting);
    if (setting.empty() && workbook.sheets().size() > 1) {
        setting = sheet.name;
        request.loaded->assumptions.push_back(
            fmt::format("Of the sheets {}, {} is read; data.sheet picks another.",
                        some_in_quotes(sheet_names(workbook)), in_quotes(sheet.name)));
    }
    Table table = workbook.read(sheet, request);
    table.format = "xlsx, sheet " + in_quotes(sheet.name);
    return table;
}

} // namespace rpat::data
