// The words about open bugs that the verdict, the section and the warnings share.
#pragma once

#include "analysis/result.h"
#include "assessment/backlog/backlog.h"

namespace rpat::backlog {

/// Whether the export says how many are open. One without any may have left them out.
bool has_count(const Result& result);

/// Whether some bugs that are not counted as open may be.
bool may_be_more(const Backlog& backlog);

/// Whether it shows them being both opened and closed. The result has a backlog.
bool shows_flow(const Result& result);

/// Whether the file has [backlog], or a target on open bugs.
bool is_asked_about(const Result& result);

/// Whether [backlog] counts only some.
bool is_filtered(const BacklogSettings& settings);

/// "about steady"
std::string direction_text(const Census& census);

/// "41 bugs are open", "3 Blocker or Critical bugs are open", "1 selected bug is open"
std::string open_clause(const Result& result);

/// Why there is no forecast, and what to export for one. Empty if there is one.
std::string reason_text(const Backlog& backlog);
std::string flaw_text(const Backlog& backlog);

/// "120 bugs on 2024-06-10 and 45 on 2024-09-01"
std::string bulk_closes_text(const std::vector<BulkClose>& closes, const Result& result);
/// Of the doubted ones, with what to do.
std::string bulk_close_advice(const Result& result);

/// The wait from the backlog's day within which stragglers are named: until the target's date, or
/// else the first horizon.
double straggler_wait(const Result& result);

/// The stragglers to name. The result's backlog has paths.
std::vector<Straggler> named_stragglers(const Result& result);

} // namespace rpat::backlog
