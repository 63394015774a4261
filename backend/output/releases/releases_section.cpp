#include "output/releases/releases_output.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/releases/release_words.h"
#include "output/words.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

Series curve_by_age(const ListedRelease& release, double oldest, double now) {
    const double origin = release.origin.value();
    const double until = std::min(origin + oldest, now);
    return sampled({.label = release.version}, evenly_spaced(0, until - origin, 2 * curve_points),
                   [&](double age) { return reported_by(release.curve, origin + age); });
}

Chart releases_chart(const ReleaseAnalysis& releases, const History& tracker) {
    const ReleaseComparison& comparison = releases.comparison.value();
    Chart chart{.id = "releases",
                .title = "Bugs against each release, by its age",
                .caption = "Age counts from a release's date if known, else from its fifth bug. "
                           "A higher curve may only mean more users.",
                .key = "releases",
                .x = {.label = "Age", .unit = tracker.unit, .min = 0},
                .y = {.label = "Bugs", .min = 0},
                .markers = {{.label = "Compared here", .x = comparison.age}}};

    // Far enough to show what came next for the earlier releases.
    const double peer_age = tracker.end - releases.list[comparison.peers.front()].origin.value();
    const double oldest = std::max(2 * comparison.age, peer_age);
    chart.series.push_back(curve_by_age(releases.list[comparison.release], oldest, tracker.end));
    chart.series.back().role = Role::Observed;
    for (const std::size_t peer : comparison.peers) {
        chart.series.push_back(curve_by_age(releases.list[peer], oldest, tracker.end));
    }
    return chart;
}

std::string since_cell(const ListedRelease& release, const History& tracker) {
    if (release.predates_data && !release.dated) {
        return "before the data";
    }
    return release.origin ? format_moment(tracker, *release.origin) : "-";
}

/// Newest first. The ones that matter now are shown, and the long tail is folded away.
ReportTable releases_table(const Result& result) {
    constexpr std::size_t most_shown = 8;
    const ReleaseAnalysis& releases = *result.releases;
    const std::optional<ReleaseComparison>& comparison = releases.comparison;
    const std::size_t subject =
        releases.current ? releases.current->index : releases.newest.value_or(releases.list.size());

    ReportTable table{.columns = {{"Release"},
                                  {"Since", false, "Its date if known, else its fifth bug."},
                                  {"Bugs", true}}};
    if (comparison) {
        table.columns.push_back({"At the age of " + releases.list[comparison->release].version,
                                 true, "Its bugs when it was as old as that release is now."});
    }
    std::size_t shown = 0;
    for (std::size_t index = releases.list.size(); index-- > 0;) {
        const ListedRelease& release = releases.list[index];
        const bool matters = index == subject || (release.origin && index <= subject + 1);
        ReportTable::Row row{.cells = {release.version, since_cell(release, tracker_of(result)),
                                       whole_number(release.curve.size())},
                             .minor = releases.list.size() > most_shown &&
                                      (!matters || shown == most_shown)};
        if (comparison) {
            row.cells.push_back(release.at_same_age ? format_number(*release.at_same_age) : "-");
        }
        shown += row.minor ? 0 : 1;
        table.rows.push_back(std::move(row));
    }
    return table;
}

std::string releases_overview(const ReleaseAnalysis& releases, const History& tracker) {
    const std::string count = count_of(static_cast<double>(releases.list.size()), "release");
    if (releases.unassigned == 0) {
        return fmt::format("The data has {}, and every bug belongs to one.", count);
    }
    return fmt::format("The data has {}. {} of its {} {} none, and count{} towards no release.",
                       count, whole_number(releases.unassigned),
                       count_of(static_cast<double>(failure_count(tracker)), "bug"),
                       releases.unassigned == 1 ? "has" : "have",
                       releases.unassigned == 1 ? "s" : "");
}

} // namespace

void add_releases_section(Report& report, const Result& result) {
    if (!result.releases || result.releases->list.empty()) {
        return;
    }
    const ReleaseAnalysis& releases = *result.releases;
    const History& tracker = tracker_of(result);

    Section section{"releases", "Releases", "releases"};
    section.blocks.emplace_back(Paragraph{releases_overview(releases, tracker)});
    if (releases.comparison) {
        section.blocks.emplace_back(Paragraph{comparison_sentence(result)});
        place_chart(report, section, releases_chart(releases, tracker));
    }
    section.blocks.emplace_back(releases_table(result));
    if (!releases.comparison) {
        section.blocks.emplace_back(
            Paragraph{"There is no comparison yet. It needs a release and an earlier one that both "
                      "began within the data, each with a date or five bugs.",
                      Paragraph::Tone::Note, "releases"});
    }
    report.sections.push_back(std::move(section));
}

} // namespace rpat
