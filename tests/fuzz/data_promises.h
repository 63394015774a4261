// What the data layer promises of any input at all.
#pragma once

#include "core/queue.h"
#include "data/load.h"
#include "data/text/encoding.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace rpat::fuzzing {

inline void expect(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "broken promise: %s\n", promise);
        std::abort();
    }
}

inline void expect_utf8(std::string_view text) {
    expect(data::well_formed(text) == text, "text is well-formed UTF-8");
}

inline void check_queue(const Queue& queue, const History& data) {
    expect(queue.reports.size() == failure_count(data) + data.before_start,
           "every report is queued");
    expect(queue.now >= data.end, "the queue is no older than the history");
    for (const QueuedReport& report : queue.reports) {
        expect(report.severity < queue.severities.size(), "a severity is listed");
        expect(report.state != QueuedReport::State::Closed ||
                   (report.opened <= report.closed && report.closed <= queue.now),
               "a report is closed between its opening and now");
    }
}

inline void check_releases(const Releases& releases, std::size_t reports) {
    expect(releases.codes.size() == reports, "releases align");
    for (const std::uint32_t code : releases.codes) {
        expect(code == Releases::none || code < releases.list.size(), "a release is listed");
    }
    for (const Releases::Release& release : releases.list) {
        expect_utf8(release.version);
    }
}

inline void check_failures(const History& data) {
    expect(std::isfinite(data.end) && data.end > 0, "time passes");
    expect(data.times || data.counts, "there is a view");
    if (data.times) {
        const std::vector<double>& times = *data.times;
        expect(std::is_sorted(times.begin(), times.end()), "times ascend");
        expect(times.empty() || (times.front() >= 0 && times.back() <= data.end),
               "times lie within the history");
        const auto& component = data.attributes.component;
        expect(!component || component->codes.size() == times.size(), "attributes align");
    }
    if (data.queue) {
        check_queue(*data.queue, data);
    }
    if (data.attributes.releases) {
        check_releases(*data.attributes.releases, failure_count(data));
    }
    if (data.counts) {
        const std::vector<double>& ends = data.counts->period_ends;
        expect(!ends.empty() && ends.front() > 0 && ends.back() == data.end, "periods span it");
        expect(std::adjacent_find(ends.begin(), ends.end(), std::greater_equal<>{}) == ends.end(),
               "every period has a length");
    }
}

inline void check_loaded(const LoadedData& loaded) {
    expect(loaded.failures.has_value() != has_errors(loaded.diagnostics), "data or an error");
    std::size_t rows = loaded.rows.used;
    for (const auto* tallies : {&loaded.rows.filtered, &loaded.rows.skipped}) {
        for (const RowTally& tally : *tallies) {
            rows += tally.rows;
        }
    }
    expect(rows == loaded.rows.read, "every row is accounted for");
    for (const Diagnostic& diagnostic : loaded.diagnostics) {
        expect(diagnostic.range || !diagnostic.key.empty(), "a diagnostic has a place");
        expect_utf8(diagnostic.message);
    }
    for (const ColumnSummary& column : loaded.columns) {
        expect_utf8(column.name);
        std::for_each(column.values.begin(), column.values.end(), expect_utf8);
    }
    if (loaded.failures) {
        check_failures(*loaded.failures);
    }
}

/// Loads `bytes` with no settings, with those detected, and with a window added to them.
inline void check_loading(std::string_view bytes) {
    const LoadedData bare = load_unconfigured(bytes, "input");
    check_loaded(bare);
    if (!bare.failures) {
        return;
    }
    const History& first = *bare.failures;
    const History again = load_data(bare.resolved, bytes, "input").failures.value_or(History{});
    expect(again.times == first.times && again.end == first.end &&
               failure_count(again) == failure_count(first),
           "the detected settings give the same failures");

    const auto moment_at = [&first](double time) {
        return first.calendar ? Moment{Moment::Kind::DateTime, first.calendar->instant(time)}
                              : Moment{Moment::Kind::Number, time};
    };
    DataSettings windowed = bare.resolved;
    windowed.start = moment_at(std::floor(first.end / 4));
    windowed.end = moment_at(first.end * (bytes.size() % 2 == 0 ? 0.75 : 1.5));
    if (first.calendar && first.times) {
        windowed.period = static_cast<Period>(bytes.size() % 3);
    }
    check_loaded(load_data(windowed, bytes, "input"));
}

} // namespace rpat::fuzzing
