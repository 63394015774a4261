#pragma once

#include "data/detection/trackers.h"
#include "data/table.h"

namespace rpat::data {

/// A table on its way to becoming failure data: which rows are still in, and what has been said.
class Loading {
public:
    Loading(const Table& table, const TrackerSettings& tracker_settings, LoadedData& loaded,
            const Cancellation& cancellation, bool configured);

    [[nodiscard]] const Table& table() const {
        return table_;
    }

    /// The settings in force, into which whatever is detected is written.
    [[nodiscard]] DataSettings& settings() {
        return loaded_.resolved;
    }

    [[nodiscard]] const TrackerSettings& tracker_settings() const {
        return tracker_settings_;
    }

    [[nodiscard]] const RowAccount& account() const {
        return loaded_.rows;
    }

    [[nodiscard]] const Tracker& tracker() const {
        return tracker_;
    }

    /// Whether a .rpat file describes the data, rather than detection alone.
    [[nodiscard]] bool is_configured() const {
        return configured_;
    }

    void check_cancelled() const {
        cancellation_.check();
    }

    /// A column may be read several times, so a sentence that has been said is not added.
    void assume(std::string sentence);

    /// An error ends the load.
    void report(Diagnostic diagnostic);

    /// Ends the load with several errors.
    [[noreturn]] void refuse_all(Diagnostics errors);

    /// Stops until the user answers. A .rpat file is read as it stands, so there it is a warning.
    void ask(Diagnostic question);

    void offer_versions(std::vector<std::string> versions) {
        loaded_.versions = std::move(versions);
    }

    /// Places a diagnostic at a cell, or at an element of an inline array.
    [[nodiscard]] Diagnostic at_cell(Severity severity, std::string code, std::string message,
                                     const TableColumn& column, std::size_t row) const;

    [[nodiscard]] bool is_kept(std::size_t row) const {
        return kept_[row] != 0;
    }

    [[nodiscard]] std::vector<std::size_t> kept_rows() const;

    /// Leaves out those of `rows` that are still in, because of a setting. Returns their number.
    std::size_t filter_out(const std::vector<std::size_t>& rows, std::string rule);

    /// Likewise, because they fall before `start` or after `end`, which `rule` names.
    std::size_t cut_off(const std::vector<std::size_t>& rows, std::string rule);

    [[nodiscard]] bool has_rows_outside_window() const {
        return outside_window_;
    }

    /// Likewise, because they cannot be used.
    std::size_t skip(const std::vector<std::size_t>& rows, SkipReason reason);

    /// Likewise, because another file's copy of each counts in its place.
    std::size_t leave_out_copies(const std::vector<std::size_t>& rows, std::string reason);

    /// Every row but those copies.
    [[nodiscard]] std::vector<std::size_t> distinct_rows() const;

    [[nodiscard]] const std::vector<std::size_t>& skipped_rows() const {
        return skipped_;
    }

    /// Failures that were skipped because their date or time is missing or unreadable.
    [[nodiscard]] const std::vector<std::size_t>& untimed_rows() const {
        return untimed_;
    }

    /// "line 7", or "lines 7, 9 and 12 more". Empty for inline data.
    [[nodiscard]] std::string lines_of(const std::vector<std::size_t>& rows) const;
    [[nodiscard]] std::string lines_in_words(const RowTally& tally) const;

    /// A cell in quotes, with its line if it has one.
    [[nodiscard]] std::string cell_in_words(const TableColumn& column, std::size_t row) const;

private:
    std::size_t leave_out(const std::vector<std::size_t>& rows, std::string reason,
                          std::vector<RowTally>& tallies);

    const Table& table_;
    const TrackerSettings& tracker_settings_;
    LoadedData& loaded_;
    Cancellation cancellation_;
    const Tracker& tracker_;
    bool configured_;
    bool outside_window_ = false;
    std::vector<std::size_t> untimed_;
    std::vector<char> kept_;
    std::vector<std::size_t> skipped_;
    std::vector<bool> copies_;
};

/// Whether each row is a period rather than a failure.
inline bool is_counted(DataShape shape) {
    return shape == DataShape::Counts || shape == DataShape::Cumulative;
}

/// "1 row", "2,000 rows"
std::string rows_in_words(std::size_t rows);

} // namespace rpat::data
