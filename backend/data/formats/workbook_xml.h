// The XML inside a workbook, whose elements may or may not carry a namespace prefix.
#pragma once

#include <pugixml.hpp>

#include <string>
#include <string_view>

namespace rpat::data {

std::string_view local_name(const char* name);

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name);

/// Yields the elements of one name from a large document, parsing only a batch of them at a time.
class ElementStream {
public:
    /// The elements must not be nested in one another.
    ElementStream(std::string_view xml, std::string_view name);

    /// Valid until the next call. Empty at the end.
    pugi::xml_node next();
    void rewind();

private:
    std::string_view elements_;
    std::string closing_tag_;
    std::string name_;
    std::size_t at_ = 0;
    pugi::xml_document batch_;
    pugi::xml_node current_;
};

/// Parses a small part whole, and returns its root element.
pugi::xml_node parse_part(pugi::xml_document& document, std::string_view xml);

/// With the character for each escape such as "_x000D_": ECMA-376 part 1, 22.9.2.19.
std::string unescaped(std::string_view text);

/// The text of a shared or inline string, without the readings that Japanese Excel stores in it.
std::string rich_text(pugi::xml_node item);

} // namespace rpat::data
