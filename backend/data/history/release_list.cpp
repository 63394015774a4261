#include "data/history/release_list.h"

#include "data/text/unicode.h"

#include <algorithm>
#include <limits>
#include <map>

namespace rpat::data {
namespace {

/// Its date, or else that of its middle report, since a lone early one is often a later edit.
double release_time(const ReleaseList::Entry& entry) {
    return entry.date.value_or(entry.mentions.empty() ? std::numeric_limits<double>::infinity()
                                                      : entry.mentions[entry.mentions.size() / 2]);
}

} // namespace

std::uint32_t ReleaseList::add(const ReleaseName& version) {
    ReleaseName release = version.grouped(group_);
    const auto [known, added] =
        index_.try_emplace(release.identity(), static_cast<std::uint32_t>(entries.size()));
    if (added) {
        entries.push_back({std::move(release)});
    } else if (ReleaseName& name = entries[known->second].name;
               release.numbers.size() > name.numbers.size()) {
        name = std::move(release);
    }
    return known->second;
}

std::optional<std::uint32_t> ReleaseList::find(const ReleaseName& version) const {
    ReleaseName release = version.grouped(group_);
    if (const auto known = index_.find(release.identity()); known != index_.end()) {
        return known->second;
    }
    std::vector<std::uint32_t> alike;
    for (std::uint32_t i = 0; i < entries.size() && version.series.empty(); ++i) {
        release.series = entries[i].name.series;
        if (release.identity() == entries[i].name.identity()) {
            alike.push_back(i);
        }
    }
    return alike.size() == 1 ? std::optional(alike.front()) : std::nullopt;
}

std::optional<ReleaseName> ReleaseList::as_next(const ReleaseName& version) const {
    ReleaseName next = version.grouped(group_);
    const auto all_series = by_series();
    for (const std::vector<std::uint32_t>& series : all_series) {
        const ReleaseName& last = entries[series.back()].name;
        const bool meant = fold(last.series) == fold(next.series) ||
                           (next.series.empty() && all_series.size() == 1);
        if (!meant || last.numbers.empty() || next.numbers.empty()) {
            continue;
        }
        // One version may be skipped, or as many as were last time.
        const ReleaseName& before =
            entries[series[series.size() - std::min<std::size_t>(2, series.size())]].name;
        const std::size_t place = last.numbers.size() - 1;
        if (follows_closely(next, last, std::max(2.0, last.number(place) - before.number(place)))) {
            next.series = last.series;
            return next;
        }
    }
    return std::nullopt;
}

bool ReleaseList::is_one_series() const {
    return by_series().size() <= 1;
}

std::vector<std::vector<std::uint32_t>> ReleaseList::by_series() const {
    std::map<std::pair<std::string, bool>, std::vector<std::uint32_t>> named;
    for (std::uint32_t i = 0; i < entries.size(); ++i) {
        named[{fold(entries[i].name.series), entries[i].name.numbers.empty()}].push_back(i);
    }
    std::vector<std::vector<std::uint32_t>> all;
    for (auto& entry : named) {
        std::stable_sort(entry.second.begin(), entry.second.end(), [this](auto a, auto b) {
            return comes_before(entries[a].name, entries[b].name);
        });
        all.push_back(std::move(entry.second));
    }
    return all;
}

std::vector<std::uint32_t> ReleaseList::oldest_first() const {
    std::vector<std::uint32_t> order;
    std::vector<double> times(entries.size());
    for (const std::vector<std::uint32_t>& series : by_series()) {
        // No release is later than one with a higher number, however late its reports came.
        double time = std::numeric_limits<double>::infinity();
        for (auto release = series.rbegin(); release != series.rend(); ++release) {
            time = std::min(time, release_time(entries[*release]));
            times[*release] = time;
        }
        order.insert(order.end(), series.begin(), series.end());
    }
    std::stable_sort(order.begin(), order.end(),
                     [&times](auto a, auto b) { return times[a] < times[b]; });
    return order;
}

} // namespace rpat::data
