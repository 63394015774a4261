#include "data/extract/people.h"

#include "data/detection/vocabulary.h"
#include "data/history/filters.h"
#include "data/text/unicode.h"

#include <charconv>

namespace rpat::data {

bool names_people(const TableColumn& column) {
    const std::optional<Role> role = role_of(column.key());
    return role == Role::Reporter || role == Role::Assignee || column.key().ends_with("edby") ||
           is_one_of(column.key(), "cc|qa|lead|foundby") ||
           mentions(column.key(), "assign|reporter|author|creator|owner|user|contact|watcher|voter|"
                                  "tester|reviewer|developer|engineer|participant|requester|"
                                  "customer|person|member|email|login");
}

std::string PersonNumbers::assign(std::string_view name, std::string_view report_id,
                                  std::size_t place) {
    constexpr std::size_t most_digits = 12;
    const auto [entry, added] = numbers_.try_emplace(filter_spelling(name));
    if (added) {
        const std::string_view digits =
            report_id.substr(report_id.find_last_not_of("0123456789") + 1).substr(0, most_digits);
        std::uint64_t number = place;
        std::from_chars(digits.data(), digits.data() + digits.size(), number);
        while (number == 0 || !taken_.insert(number).second) {
            ++number;
        }
        entry->second = number;
    }
    return std::to_string(entry->second);
}

std::string PersonNumbers::find(std::string_view name) const {
    const auto found = numbers_.find(filter_spelling(name));
    return std::to_string(found != numbers_.end() ? found->second : 0);
}

} // namespace rpat::data
