#pragma once

#include "data/formats/grid.h"
#include "data/formats/workbook_xml.h"

namespace rpat::data {

/// What a cell's number format makes of its number.
enum class CellStyle { Number, Date, Clock };

/// What the sheets of a workbook share.
struct WorkbookContext {
    std::vector<std::string> strings;
    /// By a cell's style index.
    std::vector<CellStyle> styles;
    bool counts_from_1904 = false;
};

/// Reads the number formats from the styles part.
std::vector<CellStyle> read_cell_styles(std::string_view xml);

/// A worksheet's rows, with date cells written in ISO 8601.
class SheetRows : public RowSource {
public:
    SheetRows(std::string_view xml, const WorkbookContext& context);

    bool next(GridRow& row) override;
    void rewind() override;

    /// Those of the rows read so far that the sheet does not show, in order.
    [[nodiscard]] const std::vector<int>& hidden_lines() const {
        return hidden_lines_;
    }

private:
    std::string_view text_of(pugi::xml_node cell);
    std::string_view styled_number(std::string_view text, std::size_t style);

    ElementStream rows_;
    const WorkbookContext& context_;
    int line_ = 0;
    std::vector<int> hidden_lines_;
    std::deque<std::string> rewritten_;
};

} // namespace rpat::data
