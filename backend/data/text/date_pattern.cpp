#include "data/text/date.h"

#include <date/date.h>

#include <sstream>

namespace rpat::data {

std::optional<WrittenDate> parse_date(std::string_view text, const std::string& pattern) {
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    date::fields<std::chrono::seconds> fields;
    fields.has_tod = true;
    std::chrono::minutes offset{0};
    date::from_stream(stream, pattern.c_str(), fields, static_cast<std::string*>(nullptr), &offset);
    if (stream.fail() || !fields.ymd.ok() || stream.peek() != std::char_traits<char>::eof()) {
        return std::nullopt;
    }
    return WrittenDate{.numbers = {static_cast<int>(fields.ymd.year()),
                                   static_cast<int>(static_cast<unsigned>(fields.ymd.month())),
                                   static_cast<int>(static_cast<unsigned>(fields.ymd.day()))},
                       .clock = static_cast<double>(fields.tod.to_duration().count()),
                       .zone = static_cast<int>(offset.count() * 60)};
}

} // namespace rpat::data
