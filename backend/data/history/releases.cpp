#include "data/history/releases.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/history/release_list.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace rpat::data {
namespace {

using ReleaseIndices = std::vector<std::uint32_t>;

bool has_decimal_comma(std::string_view cell) {
    return std::count(cell.begin(), cell.end(), ',') == 1 &&
           cell.find_first_not_of("0123456789,") == std::string_view::npos;
}

/// A spreadsheet takes 3.4 for a number, and may save it as 3,4. In a list of two releases, such as
/// 5,6, each is one that other cells name alone.
bool has_decimal_commas(const Levels& levels) {
    const std::set<std::string_view> cells(levels.cells.begin(), levels.cells.end());
    std::ptrdiff_t balance = 0;
    for (const std::string_view cell : cells) {
        if (has_decimal_comma(cell)) {
            balance += cells.contains(cell.substr(cell.find(',') + 1)) ? -1 : 1;
        }
    }
    return balance >= 0;
}

/// Reads the cells of the found-in column, in the way that the column as a whole calls for.
class VersionCells {
public:
    VersionCells(const TableColumn& column, const Levels& levels)
        : column_(column), labels_(role_of(column.key()) == Role::Labels),
          marked_(labels_ && any_value(column, is_found_in_label)),
          decimal_commas_(has_decimal_commas(levels)) {}

    std::vector<ReleaseName> operator()(std::string_view cell) const {
        if (decimal_commas_ && has_decimal_comma(cell)) {
            return releases_named(std::string(cell).replace(cell.find(','), 1, "."));
        }
        if (!labels_) {
            return releases_named(cell);
        }
        // Most labels are about something else, so none is taken for a code name.
        std::vector<ReleaseName> names;
        for (const std::string_view label : values_in(column_, cell)) {
            auto name = release_named(label);
            if (name && name->series.empty() && (!marked_ || is_found_in_label(label))) {
                names.push_back(std::move(*name));
            }
        }
        return names;
    }

private:
    const TableColumn& column_;
    bool labels_;
    bool marked_;
    bool decimal_commas_;
};

/// The releases that each report names.
struct VersionMentions {
    /// For each report, an index into `cells`.
    std::vector<std::uint32_t> codes;
    std::vector<ReleaseIndices> cells;
};

VersionMentions read_mentions(Loading& loading, const TableColumn& column,
                              const DatedReports& reports, ReleaseList& list) {
    const Levels levels = levels_of(loading.table(), column);
    const VersionCells versions_in(column, levels);
    VersionMentions mentions{.cells = std::vector<ReleaseIndices>(levels.cells.size())};
    mentions.codes.reserve(reports.size());
    std::vector<bool> read(levels.cells.size());
    for (const DatedReport& report : reports) {
        const std::uint32_t level = levels.codes[report.row];
        ReleaseIndices& named = mentions.cells[level];
        if (!read[level]) {
            loading.check_cancelled();
            read[level] = true;
            for (const ReleaseName& version : versions_in(levels.cells[level])) {
                named.push_back(list.add(version));
            }
        }
        for (const std::uint32_t release : named) {
            list.entries[release].mentions.push_back(report.instant);
        }
        mentions.codes.push_back(level);
    }
    return mentions;
}

/// Of several dates for one release, as for 3.4.0 and 3.4.1, the first counts.
void add_release_dates(const ReleaseSettings& settings, ReleaseList& list) {
    for (const auto& [version, moment] : settings.dates) {
        const auto name = release_named(version);
        if (!name) {
            refuse("releases.dates." + version, "unknown-release",
                   fmt::format("{} is not a release. Give a version or a code name, or remove it.",
                               in_quotes(version)));
        }
        const auto known = list.find(*name);
        std::optional<double>& date = list.entries[known ? *known : list.add(*name)].date;
        date = std::min(moment.value, date.value_or(moment.value));
    }
}

std::vector<std::string> version_texts(const ReleaseList& list, const ReleaseIndices& order) {
    std::vector<std::string> texts;
    texts.reserve(order.size());
    for (const std::uint32_t release : order) {
        texts.push_back(list.entries[release].name.text());
    }
    return texts;
}

/// `known` is oldest first.
[[noreturn]] void refuse_current(const std::string& current, std::vector<std::string> known) {
    std::reverse(known.begin(), known.end());
    const std::string meant = nearest(current, known).value_or(known.front());
    refuse("releases.current", "unknown-release",
           fmt::format("No report is against {}, and it is not plainly the next release. Did you "
                       "mean {}? The releases, newest first, are {}. If it is a new one, give its "
                       "date in releases.dates.",
                       in_quotes(current), in_quotes(meant), some_in_quotes(known)),
           {set_key("Change to " + in_quotes(meant), "releases.current", meant)});
}

std::optional<std::uint32_t> find_current(const std::string& current, ReleaseList& list,
                                          const std::vector<std::string>& known) {
    if (current.empty()) {
        return std::nullopt;
    }
    if (const std::vector<ReleaseName> names = releases_named(current); names.size() == 1) {
        if (const auto found = list.find(names.front())) {
            return found;
        }
        if (const auto next = list.as_next(names.front())) {
            return list.add(*next);
        }
    }
    refuse_current(current, known);
}

/// For each report, the earliest release that it names.
ReleaseIndices earliest_named(const VersionMentions& mentions, const ReleaseIndices& order) {
    ReleaseIndices places(order.size());
    for (std::uint32_t place = 0; place < order.size(); ++place) {
        places[order[place]] = place;
    }
    ReleaseIndices releases;
    releases.reserve(mentions.codes.size());
    for (const std::uint32_t cell : mentions.codes) {
        const ReleaseIndices& named = mentions.cells[cell];
        const auto first = std::min_element(named.begin(), named.end(), [&places](auto a, auto b) {
            return places[a] < places[b];
        });
        releases.push_back(first != named.end() ? *first : Releases::none);
    }
    return releases;
}

/// For each report, the latest release before it.
ReleaseIndices latest_released(const DatedReports& reports, const ReleaseList& list,
                               ReleaseIndices order) {
    std::erase_if(order, [&list](std::uint32_t release) { return !list.entries[release].date; });
    std::stable_sort(order.begin(), order.end(), [&list](auto a, auto b) {
        return list.entries[a].date < list.entries[b].date;
    });
    ReleaseIndices releases;
    releases.reserve(reports.size());
    std::size_t out = 0;
    for (const DatedReport& report : reports) {
        while (out < order.size() && list.entries[order[out]].date <= report.instant) {
            ++out;
        }
        releases.push_back(out > 0 ? order[out - 1] : Releases::none);
    }
    return releases;
}

/// Leaves out the releases that reports name only beside an earlier one.
Releases numbered_releases(const ReleaseList& list, const ReleaseIndices& order,
                           ReleaseIndices codes, std::optional<std::uint32_t> current,
                           const Calendar& calendar) {
    std::vector<bool> has_reports(order.size());
    for (const std::uint32_t release : codes) {
        if (release != Releases::none) {
            has_reports[release] = true;
        }
    }
    Releases releases;
    ReleaseIndices places(order.size());
    for (const std::uint32_t release : order) {
        const ReleaseList::Entry& entry = list.entries[release];
        places[release] = static_cast<std::uint32_t>(releases.list.size());
        if (has_reports[release] || entry.date || release == current) {
            releases.list.push_back({entry.name.text()});
        }
        if (entry.date) {
            releases.list.back().date = calendar.time_of(*entry.date);
        }
    }
    for (std::uint32_t& release : codes) {
        release = release != Releases::none ? places[release] : release;
    }
    releases.codes = std::move(codes);
    releases.current = current ? std::optional(places[*current]) : std::nullopt;
    return releases;
}

std::string reports_against(const Releases& releases, std::uint32_t release) {
    const auto reports = std::count(releases.codes.begin(), releases.codes.end(), release);
    return reports > 0 ? count_of(static_cast<double>(reports), "report") : "";
}

void describe_named_releases(Loading& loading, const Releases& releases, const ReleaseList& list) {
    if (const std::string none = reports_against(releases, Releases::none); !none.empty()) {
        loading.assume(fmt::format("{} names no release for {} of {}.",
                                   in_quotes(loading.settings().found_in), none,
                                   format_number(static_cast<double>(releases.codes.size()))));
    }
    if (releases.list.size() == 1) {
        loading.assume(fmt::format("The only release is {}, so there is none to compare it with.",
                                   in_quotes(releases.list.front().version)));
    } else if (!list.is_one_series()) {
        std::vector<std::string> versions;
        versions.reserve(releases.list.size());
        for (const Releases::Release& release : releases.list) {
            versions.push_back(release.version);
        }
        loading.assume(
            fmt::format("The releases cannot all be ordered by number, so their dates, or "
                        "else their reports' dates, decide: {}. releases.dates can "
                        "change that.",
                        some_in_quotes(versions, 10)));
    }
}

void describe_dated_releases(Loading& loading, const Releases& releases) {
    const std::string none = reports_against(releases, Releases::none);
    loading.assume(fmt::format("Each report belongs to the latest release before it{}.",
                               none.empty() ? "" : ", which leaves " + none + " with none"));
}

void describe_current(Loading& loading, const Releases& releases, std::uint32_t current) {
    const std::string& written = loading.tracker_settings().releases.current;
    const std::string& version = releases.list[current].version;
    if (reports_against(releases, current).empty()) {
        loading.report(
            info_at("releases.current", "release-without-reports",
                    fmt::format("No report counts for {} yet, so it is taken to be a new release.",
                                in_quotes(version))));
    }
    if (fold(written) != fold(version)) {
        loading.assume(fmt::format("The current version, {}, counts as release {}.",
                                   in_quotes(written), in_quotes(version)));
    }
}

} // namespace

std::optional<Releases> releases_of(Loading& loading, const DatedReports& reports,
                                    const Calendar& calendar) {
    const ReleaseSettings& settings = loading.tracker_settings().releases;
    const TableColumn* column =
        optional_column(loading.table(), loading.settings().found_in, "data.found_in");
    ReleaseList list(settings.group);
    const VersionMentions mentions =
        column != nullptr ? read_mentions(loading, *column, reports, list) : VersionMentions{};
    const bool named = !list.entries.empty();
    if (column != nullptr && !named) {
        loading.assume(fmt::format("No report names a release in {}.", in_quotes(column->name())));
    }
    add_release_dates(settings, list);
    if (list.entries.empty()) {
        return std::nullopt;
    }
    const std::vector<std::string> known = version_texts(list, list.oldest_first());
    loading.offer_versions(known);
    const auto current = find_current(settings.current, list, known);

    const ReleaseIndices order = list.oldest_first();
    Releases releases = numbered_releases(list, order,
                                          named ? earliest_named(mentions, order)
                                                : latest_released(reports, list, order),
                                          current, calendar);
    if (named) {
        describe_named_releases(loading, releases, list);
    } else {
        describe_dated_releases(loading, releases);
    }
    if (releases.current) {
        describe_current(loading, releases, *releases.current);
    }
    return releases;
}

} // namespace rpat::data
