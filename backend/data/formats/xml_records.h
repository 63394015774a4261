#pragma once

#include "data/formats/markup.h"

#include <pugixml.hpp>

namespace rpat::data {

/// Yields the reports of an XML export, parsing one at a time so that no tree of the whole is
/// built. Exports may be joined end to end. Only XML's own five entities are expanded, and no DTD
/// is read.
class XmlRecords {
public:
    /// `names` is "a|b": the elements to yield, wherever they are inside `root`.
    XmlRecords(std::string_view text, std::string_view root, std::string_view names)
        : text_(text), scanner_(text), root_(root), names_(names) {}

    /// Valid until the next call. Empty at the end; refuses a text that was cut short.
    pugi::xml_node next();

    /// Of the last record.
    [[nodiscard]] RowPlace place() const {
        return place_;
    }

private:
    void follow_outside(const MarkupToken& token);
    std::string_view source_of_element(const MarkupToken& open);

    std::string_view text_;
    MarkupScanner scanner_;
    std::string_view root_;
    std::string_view names_;
    bool in_root_ = false;
    RowPlace place_;
    pugi::xml_document record_;
};

} // namespace rpat::data
