#pragma once

#include "core/cancellation.h"
#include "core/diagnostic.h"
#include "core/history.h"
#include "core/settings.h"
#include "data/data_files.h"

#include <functional>

namespace rpat {

/// Rows left out for one reason.
struct RowTally {
    /// For display only: the rule, such as "where Type", or the cause, such as "no date".
    std::string reason;
    std::size_t rows = 0;
    /// The first few of their lines, numbered as `DataFile` says.
    std::vector<int> lines;
};

/// read = used + filtered + skipped
struct RowAccount {
    std::size_t read = 0;
    std::size_t used = 0;
    std::vector<RowTally> filtered;
    std::vector<RowTally> skipped;
};

struct ColumnSummary {
    std::string name;
    /// The commonest values, for a column that has few.
    std::vector<std::string> values;
};

/// What is read of [backlog] and [releases].
struct TrackerSettings {
    std::vector<Filter> backlog_where;
    std::vector<Filter> backlog_exclude;
    ReleaseSettings releases;

    bool operator==(const TrackerSettings&) const = default;
};

struct LoadedData {
    /// Empty when `diagnostics` holds an error.
    std::optional<History> failures;
    /// The settings in force, with all that was detected filled in.
    DataSettings resolved;
    /// Such as "Jira export, CSV, UTF-8".
    std::string source;
    /// Empty for inline data.
    std::vector<DataFile> files;
    /// Of all the files, as they are stored.
    std::size_t bytes = 0;
    /// What was detected rather than stated, one sentence each.
    std::vector<std::string> assumptions;
    RowAccount rows;
    /// Filled in as far as the file could be read, even after an error.
    std::vector<ColumnSummary> columns;
    /// The releases that `releases.current` could name, oldest first. Likewise.
    std::vector<std::string> versions;
    /// Where the history has no queue, or no releases: the cause and what to export, in sentences.
    std::string why_no_queue;
    std::string why_no_releases;
    /// A problem in the data file has `file` and `range`; one in the settings has `key`.
    Diagnostics diagnostics;
};

/// The files are read as one table, in their order. There are none for inline data.
LoadedData load_data(const DataSettings& settings, std::vector<DataInput> inputs,
                     const Cancellation& cancellation = {}, const TrackerSettings& tracker = {});

/// `bytes` are those of the file at `path`. Both are empty for inline data.
LoadedData load_data(const DataSettings& settings, DataBytes bytes, const std::string& path,
                     const Cancellation& cancellation = {}, const TrackerSettings& tracker = {});

/// Loads a file that no .rpat describes, with its columns detected and only its defects kept.
/// Loading it again with `resolved` gives the same failures.
LoadedData load_unconfigured(DataBytes bytes, const std::string& path,
                             const Cancellation& cancellation = {});

namespace data {

class Loading;

/// As `load_data`. If that succeeds, `inspect` is shown the table and what became of its rows.
LoadedData load_and_inspect(const DataSettings& settings, std::vector<DataInput> inputs,
                            const Cancellation& cancellation, const TrackerSettings& tracker,
                            const std::function<void(Loading&)>& inspect);

} // namespace data

} // namespace rpat
