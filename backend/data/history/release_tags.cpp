#include "data/history/release_tags.h"

#include "data/text/release_name.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <map>

namespace rpat::data {
namespace {

/// Not a preview, nor a tag such as "build-512" or "backup-2024-03-01".
bool marks_release(std::string_view tag, const ReleaseName& name) {
    constexpr double most_major_versions = 1000;
    if (name.numbers.empty() || !name.suffix.empty()) {
        return false;
    }
    return name.numbers.size() == 1 ? name.series.empty() && name.number(0) < most_major_versions
                                    : mentions(tag, ".|_");
}

/// A repository may hold several products. Its own has plain numbers, or else the most releases.
std::vector<DatedName> main_series(const std::vector<DatedName>& tags) {
    std::map<std::string, std::map<std::string, DatedName>> by_series;
    for (const DatedName& tag : tags) {
        const auto name = release_named(tag.name);
        if (name && marks_release(tag.name, *name)) {
            ReleaseName release = name->grouped(ReleaseSettings::Group::Minor);
            release.series.clear();
            const DatedName dated{release.text(), tag.instant};
            DatedName& first =
                by_series[fold(name->series)].try_emplace(release.identity(), dated).first->second;
            first.instant = std::min(first.instant, tag.instant);
        }
    }
    const auto main =
        std::max_element(by_series.begin(), by_series.end(), [](const auto& a, const auto& b) {
            return std::pair(a.first.empty(), a.second.size()) <
                   std::pair(b.first.empty(), b.second.size());
        });
    std::vector<DatedName> releases;
    if (main != by_series.end()) {
        for (const auto& entry : main->second) {
            releases.push_back(entry.second);
        }
    }
    return releases;
}

} // namespace

std::vector<DatedName> releases_in_tags(const std::vector<DatedName>& tags,
                                        const History& history) {
    if (!history.calendar) {
        return {};
    }
    std::vector<DatedName> releases = main_series(tags);
    std::erase_if(releases, [&history](const DatedName& release) {
        return release.instant >= history.calendar->instant(history.end);
    });
    std::stable_sort(releases.begin(), releases.end(),
                     [](const auto& a, const auto& b) { return a.instant < b.instant; });
    // Of those before the history, its first reports belong to the last.
    const auto within =
        std::find_if(releases.begin(), releases.end(), [&history](const DatedName& release) {
            return release.instant >= history.calendar->origin;
        });
    releases.erase(releases.begin(), within == releases.begin() ? within : within - 1);
    return releases;
}

} // namespace rpat::data
