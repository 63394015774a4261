#pragma once

#include "data/detection/status_words.h"
#include "data/loading.h"

namespace rpat::data {

/// What the status and the resolution say of one report.
enum class StatusVerdict : std::uint8_t {
    /// Both are blank or absent, which leaves it to the close date.
    Silent,
    Open,
    /// The status is not known, but the report has no resolution.
    Unresolved,
    /// Resolved, in a tracker where such a report is open until it is closed.
    AwaitsClosing,
    Closed,
    Unknown,
};

/// The columns `data.status` and `data.resolution`, either of which may be absent.
class Statuses {
public:
    explicit Statuses(Loading& loading);

    [[nodiscard]] StatusVerdict of(std::size_t row, bool has_close_date) const;

    /// Names the statuses of `rows`, with fixes that say what each means.
    void report_unknown(Loading& loading, const std::vector<std::size_t>& rows,
                        StatusVerdict verdict) const;

private:
    /// One of the two columns, with the meaning of each of its distinct cells.
    struct Field {
        const TableColumn* column = nullptr;
        std::vector<std::uint32_t> codes;
        /// Nothing for a blank that the settings give no meaning.
        std::vector<std::optional<Standing>> standings;

        [[nodiscard]] std::optional<Standing> at(std::size_t row) const {
            return column != nullptr ? standings[codes[row]] : std::nullopt;
        }
    };

    void warn_of_absent(Loading& loading, const std::string& key,
                        const std::vector<std::string>& listed) const;
    static Field read_field(Loading& loading, const TableColumn* column);

    Field status_;
    Field resolution_;
    bool has_close_dates_;
    /// Whether the tracker counts a resolved report as closed.
    bool resolved_closes_;
};

} // namespace rpat::data
