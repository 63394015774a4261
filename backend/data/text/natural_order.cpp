#include "data/text/natural_order.h"

#include "core/text.h"

namespace rpat::data {

std::string natural_key(std::string_view name) {
    constexpr std::string_view digits = "0123456789";
    constexpr std::size_t width = 20;
    // A browser saves "bugs.csv" and then "bugs (1).csv", so the ending has the last say.
    name = name.substr(0, name.rfind('.'));
    std::string key;
    while (!name.empty()) {
        // Padded with zeros, runs of digits compare as numbers do.
        const std::size_t run = std::min(name.find_first_not_of(digits), name.size());
        key.append(run > 0 && run < width ? width - run : 0, '0');
        key.append(name.substr(0, std::max<std::size_t>(run, 1)));
        name.remove_prefix(std::max<std::size_t>(run, 1));
    }
    return ascii_lower(key);
}

} // namespace rpat::data
