#include "data/extract/history_difference.h"

#include "core/queue.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace rpat::data {
namespace {

/// Allows only for a fraction of a second that was written to six places.
bool same_time(double a, double b) {
    return std::abs(a - b) <= 1e-10 * std::max({1.0, std::abs(a), std::abs(b)});
}

template <typename Value, typename Same>
bool same_optional(const std::optional<Value>& a, const std::optional<Value>& b, Same same) {
    return a && b ? same(*a, *b) : !a && !b;
}

template <typename List, typename Same>
bool same_lists(const List& a, const List& b, Same same) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), same);
}

bool same_times(const std::vector<double>& a, const std::vector<double>& b) {
    return same_lists(a, b, same_time);
}

bool same_counts(const PeriodCounts& a, const PeriodCounts& b) {
    return a.counts == b.counts && same_times(a.period_ends, b.period_ends);
}

bool same_names(const std::vector<std::string>& a, const std::vector<std::string>& b) {
    return same_lists(a, b,
                      [](const auto& one, const auto& other) { return fold(one) == fold(other); });
}

/// A column that is blank throughout says no more than one that is absent.
bool same_attribute(const std::optional<Attribute>& a, const std::optional<Attribute>& b,
                    bool named) {
    if (!a || !b) {
        const std::optional<Attribute>& one = a ? a : b;
        return !one || one->levels == std::vector<std::string>{""};
    }
    return a->codes == b->codes && (!named || same_names(a->levels, b->levels));
}

bool same_releases(const Releases& a, const Releases& b) {
    return a.codes == b.codes && a.current == b.current &&
           same_lists(a.list, b.list, [](const auto& one, const auto& other) {
               return one.version == other.version &&
                      same_optional(one.date, other.date, same_time);
           });
}

bool same_report(const QueuedReport& a, const QueuedReport& b) {
    return same_time(a.opened, b.opened) && same_time(a.closed, b.closed) && a.state == b.state &&
           a.counts == b.counts && a.severity == b.severity && a.id == b.id;
}

bool same_queue(const Queue* a, const Queue* b) {
    if (a == nullptr || b == nullptr) {
        return a == b;
    }
    return same_time(a->now, b->now) && a->skipped == b->skipped &&
           a->has_close_dates == b->has_close_dates && same_names(a->severities, b->severities) &&
           same_lists(a->reports, b->reports, same_report);
}

} // namespace

std::optional<std::string_view> history_difference(const History& a, const History& b,
                                                   bool named_components) {
    const Attributes& x = a.attributes;
    const Attributes& y = b.attributes;
    const auto parts = std::to_array<std::pair<bool, std::string_view>>({
        {a.unit == b.unit, "its unit of time"},
        {same_optional(a.times, b.times, same_times) && a.untimed == b.untimed,
         "its failure times"},
        {same_optional(a.counts, b.counts, same_counts), "its counts"},
        {same_time(a.end, b.end) && a.calendar == b.calendar && a.before_start == b.before_start &&
             same_optional(a.observed_from, b.observed_from, same_time) &&
             same_optional(a.observed_until, b.observed_until, same_time),
         "its start or end"},
        {a.partial == b.partial, "whether it is known to be partial"},
        {same_attribute(x.component, y.component, named_components), "its components"},
        {same_attribute(x.severity, y.severity, true), "its severities"},
        {same_attribute(x.os, y.os, true), "its operating systems"},
        {same_attribute(x.reporter, y.reporter, false) &&
             same_attribute(x.assignee, y.assignee, false),
         "its reporters or assignees"},
        {same_optional(x.releases, y.releases, same_releases), "its releases"},
        {same_queue(a.queue.get(), b.queue.get()), "which reports are open, and when"},
    });
    for (const auto& [same, part] : parts) {
        if (!same) {
            return part;
        }
    }
    return std::nullopt;
}

} // namespace rpat::data
