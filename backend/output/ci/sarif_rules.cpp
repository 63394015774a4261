// Every diagnostic code in a sentence. tests/diagnostics/codes.test.ts fails if one is missing.
#include "output/ci/sarif_rules.h"

#include <fmt/core.h>

#include <utility>
#include <vector>

namespace rpat {
namespace {

/// Codes that matter for one reason and are mended in one way. Each message has the particulars.
struct RuleTopic {
    std::string_view reason;
    std::string_view help;
    std::vector<std::pair<std::string_view, std::string_view>> rules;
};

RuleTopic gate_topic() {
    return {"The gate passes only if the target is known to be met and the snapshot is current.",
            "Run `rpat run` on the file for the figures behind the verdict. After a change that "
            "you meant, run `rpat snapshot` and commit the result.",
            {{"no-target", "The file sets no target."},
             {"snapshot-invalid", "The snapshot cannot be read."},
             {"snapshot-stale", "The snapshot no longer matches the analysis."},
             {"target-missed", "The release target is not met."},
             {"target-undecided", "The gate fails because the target cannot be judged."},
             {"target-unknown", "The data cannot say whether the target is met."}}};
}

RuleTopic syntax_topic() {
    return {"A .rpat file is TOML, and must be read as its writer meant it.",
            "Correct the marked text. An editor with rpat's language server has a quick fix for "
            "most slips.",
            {{"backslash", "A backslash between double quotes starts an escape."},
             {"bad-date", "A date is not written as year-month-day."},
             {"decimal-comma", "A comma in a list may be meant as a decimal mark."},
             {"duplicate-key", "A key or table is written twice."},
             {"encoding", "The .rpat file is not UTF-8 or UTF-16 text."},
             {"newer-version", "The file is written for a newer rpat."},
             {"syntax", "The file is not valid TOML."}}};
}

RuleTopic setting_topic() {
    return {
        "Each setting must have a known name, a value of its own kind, and agree with the others.",
        "Change the marked setting as the message says. `rpat reference` lists every key with its "
        "values and its default.",
        {{"bad-date-format", "The date format gives no order of day, month and year."},
         {"cost-order", "A fault must cost more after the release than before."},
         {"empty-bounds", "A parameter's lower bound is not below its upper one."},
         {"empty-target", "The target sets no criterion."},
         {"empty-value", "A setting is empty."},
         {"end-before-start", "The history ends before it starts."},
         {"inline-and-file", "The failures are given both inline and in a file."},
         {"kernel-as-component", "The kernel is also listed as a component."},
         {"missing-data", "The file names no data."},
         {"missing-key", "A required setting is missing."},
         {"needs-counts", "A setting applies only to counts by period."},
         {"needs-file", "A setting refers to a data file, and none is named."},
         {"not-finite", "A number is infinite or not a number."},
         {"open-and-closed", "A status is listed as both open and closed."},
         {"out-of-range", "A number is outside the range of its setting."},
         {"outside-bounds", "A parameter's value is outside its own bounds."},
         {"parameter-out-of-range", "A model's settings rule out every valid value."},
         {"repeated-component", "A component is named twice."},
         {"several-shapes", "More than one setting gives the failures."},
         {"too-many-components", "Too many components are listed."},
         {"unknown-choice", "A value is not one of the setting's choices."},
         {"unknown-encoding", "The encoding's name is not known."},
         {"unknown-key", "There is no such setting."},
         {"unknown-model", "There is no such model."},
         {"unknown-parameter", "The model has no such parameter."},
         {"unknown-unit", "Dates cannot be converted to this unit."},
         {"unused-alpha", "A growth rate is set for a component without a weight."},
         {"unused-conditional", "Chances are set for a component that is not listed."},
         {"unused-setting", "A setting has no effect here."},
         {"wrong-type", "A value is of the wrong kind."}}};
}

RuleTopic mismatch_topic() {
    return {"The settings ask for something that this data does not have.",
            "Compare the marked setting with the data. If the export has changed, export it again "
            "as before, or update the setting.",
            {{"blank-component-column", "The component column is blank throughout."},
             {"date-for-undated-data", "A date is given for data without dates."},
             {"empty-first-sheet", "The workbook's first sheet is empty, so another is read."},
             {"end-before-last-failure", "The end leaves out the latest failures."},
             {"end-before-last-period", "The end leaves out the latest period."},
             {"end-without-effort", "No effort is known for the time up to the end."},
             {"filter-matches-nothing", "A filter names a value that no row has."},
             {"length-mismatch", "A list does not have one value for each period."},
             {"missing-size", "A component has no size."},
             {"no-attributes", "No column is there to learn the components' weights from."},
             {"no-backlog", "The data does not say which bugs are open."},
             {"no-component-column", "The data does not name components."},
             {"no-effort", "The column named as effort cannot be the clock."},
             {"no-failures-in-window", "No failure falls between the start and the end."},
             {"no-releases", "The data does not name releases."},
             {"number-for-dated-data", "A number is given where the data needs a date."},
             {"period-for-counts", "The data is counted by period already."},
             {"period-for-undated-data", "Data without dates cannot be grouped by the calendar."},
             {"release-without-reports", "The current release has no bugs yet."},
             {"start-before-first-period", "The start comes before the first period."},
             {"start-inside-period", "The start falls inside a period."},
             {"status-not-found", "No bug has a status that the settings list."},
             {"unit-mismatch", "The unit does not suit the data's own."},
             {"unknown-column", "The data has no such column."},
             {"unknown-component", "The data has no such component."},
             {"unknown-release", "The data has no such release."},
             {"unknown-sheet", "The workbook has no such sheet."}}};
}

RuleTopic file_topic() {
    return {"The data must be a whole, undamaged file in a format that rpat reads.",
            "Check the path, which is relative to the .rpat file, and that the data is committed. "
            "Then export it again, as CSV if you can.",
            {{"bad-encoding", "Some bytes do not fit the file's encoding."},
             {"damaged-archive", "The archive is damaged or cut short."},
             {"damaged-export", "The export is damaged or cut short."},
             {"damaged-workbook", "The workbook is damaged or cut short."},
             {"invalid-json", "The JSON is broken."},
             {"no-data", "The data has no rows."},
             {"no-matching-file", "No file matches the pattern."},
             {"unreadable-file", "A file cannot be read."},
             {"unsupported-format", "The data is in a format that rpat does not read."},
             {"unsupported-pattern", "The file pattern is not supported."}}};
}

RuleTopic size_topic() {
    return {"rpat limits the size of its input, so that it never hangs on it.",
            "Make the input smaller: export fewer columns or a shorter period. The message gives "
            "the limit.",
            {{"cell-too-large", "A cell is too long."},
             {"data-too-large", "The data is too large."},
             {"json-too-deep", "The JSON is nested too deeply."},
             {"limit", "The .rpat file or one of its lists is too large."},
             {"out-of-memory", "There is not enough memory for this data."},
             {"too-many-columns", "The data has too many columns."},
             {"too-many-rows", "The data has too many rows."}}};
}

RuleTopic reading_topic() {
    return {"rpat detects what each column holds, and says so where another reading would change "
            "the result.",
            "Say in [data] what the column holds, with the setting that the message names. `rpat "
            "init` shows what is detected.",
            {{"ambiguous-date", "The order of day and month is not settled."},
             {"ambiguous-decimal", "The decimal mark is not settled."},
             {"ambiguous-month", "The language of the month names is not settled."},
             {"ambiguous-shape", "The columns can be read in more than one way."},
             {"columns-disagree", "The intervals do not add up to the failure times."},
             {"detected-shape", "The column of failures was detected, not stated."},
             {"effort-unused", "A column may hold the testing effort, and is not used."},
             {"long-first-period", "The first period is much longer than the others."},
             {"no-failure-column", "No column holds dates, times or counts of failures."},
             {"no-opened-date", "The export does not say when each bug was opened."},
             {"not-the-close-date", "A column does not look like close dates."},
             {"not-the-opened-date", "A column does not look like opening dates."},
             {"rates-not-failures", "A column holds rates, not numbers of failures."},
             {"running-total", "A column looks like a running total."},
             {"side-by-side-blocks", "The table is printed in blocks side by side."},
             {"uncertain-date-column", "The column of opening dates is a guess."},
             {"unused-periods", "The rows' order is used in place of their periods."}}};
}

RuleTopic row_topic() {
    return {"A row that is misread or skipped moves the counts, and can move the verdict.",
            "Mend the marked row of the data, or export it again without passing it through a "
            "spreadsheet.",
            {{"bad-period", "A period is out of order or has no length."},
             {"blank-rows", "There are blank rows among the values."},
             {"closed-before-opened", "A bug was closed before it was opened."},
             {"failure-without-effort", "A period has failures but no effort."},
             {"falling-total", "A running total falls."},
             {"fractional-count", "A number of failures is not whole."},
             {"hidden-rows", "Rows that the sheet hides are counted."},
             {"missing-rows", "The failures' numbers have gaps."},
             {"missing-value", "A row lacks its value."},
             {"mixed-date-order", "A column has both day-first and month-first dates."},
             {"mixed-date-spellings", "A column's dates are written in two ways."},
             {"negative-interval", "A time between failures is negative."},
             {"negative-value", "A time or a count is negative."},
             {"not-a-number", "A cell that should be a number is not."},
             {"ragged-rows", "Rows have too many or too few cells."},
             {"repeated-effort", "One period's effort is repeated on its rows."},
             {"repeated-id", "An id appears more than once."},
             {"repeated-period", "A period appears more than once."},
             {"rows-inside-quotes", "A quoted cell seems to have swallowed rows."},
             {"short-rows", "Rows have fewer cells than the header."},
             {"skipped-rows", "Rows were skipped."},
             {"stray-close-date", "A close date is long after all the others."},
             {"stray-date", "A bug's date is far from all the others."},
             {"swapped-dates", "Day and month seem swapped in some dates."},
             {"total-row", "The last row looks like a total."},
             {"unclosed-quote", "A quote is never closed."},
             {"unreadable-close-date", "A close date cannot be read."},
             {"unreadable-date", "A date cannot be read."},
             {"unsorted-periods", "The periods are not in order."},
             {"unsorted-times", "The failure times are not in order."},
             {"value-out-of-range", "A value is not believable."},
             {"values-above-header", "There are values above the header."}}};
}

RuleTopic export_topic() {
    return {"A part of a tracker's history gives a wrong trend and a wrong count of open bugs.",
            "Export every page at one time, with the same columns, and with open and closed bugs "
            "alike.",
            {{"column-missing-from-file", "One of the files lacks a column that the others have."},
             {"conflicting-rows", "Two files disagree about one bug."},
             {"empty-file", "One of the files is empty."},
             {"files-differ", "The files are not pages of one export."},
             {"incomplete-export", "The export seems to lack pages."},
             {"no-close-dates", "The export does not say when bugs were closed."},
             {"only-closed-reports", "The export has no open bug."},
             {"only-open-reports", "The export has no closed bug."},
             {"openings-cease", "Bugs are closed long after the last one was opened."},
             {"possible-overlap", "The files may hold the same rows twice."},
             {"withheld-reports", "The tracker withheld some bugs."}}};
}

RuleTopic selection_topic() {
    return {"Each defect should count once, and nothing else should count.",
            "Set `where` or `exclude` in [data], so that the defects alone are kept.",
            {{"ambiguous-report-type", "It is not settled which kinds of report are bugs."},
             {"defects-left-out", "The filter leaves out bugs."},
             {"duplicates-included", "Duplicates or rejected reports count as bugs."},
             {"event-log", "The data seems to have several rows for each bug."},
             {"no-failures", "No failures are left to analyse."},
             {"pull-requests", "Pull requests were left out."},
             {"report-types-missing", "Nothing says which reports are bugs."},
             {"requests-included", "Tasks or feature requests count as bugs."},
             {"unknown-report-type", "The filter leaves out reports of an unknown type."},
             {"unlabelled-reports", "The filter leaves out many unlabelled reports."}}};
}

RuleTopic backlog_topic() {
    return {"The gate on open bugs goes by today's count, and its forecast by how fast bugs have "
            "been closed.",
            "Run `rpat run` on the file to see the open bugs. The message says what to check or to "
            "set.",
            {{"bulk-close", "Many bugs were closed at once, perhaps without a fix."},
             {"no-backlog-forecast", "The open bugs cannot be forecast."},
             {"pace-too-slow", "Too many bugs may still be open on the planned date."},
             {"unknown-status", "A status is not known to be open or closed."}}};
}

RuleTopic history_topic() {
    return {"A forecast needs enough failures from one steady test of one product, or from one "
            "release.",
            "Allow a wider margin than the ranges show. If the history spans several releases or "
            "phases, choose one with `current` in [releases] or `start` in [data].",
            {{"continuous-development", "The history is ongoing development, not one test."},
             {"early-forecast", "The release has too few bugs of its own to go by."},
             {"failure-at-time-zero", "A failure falls at the very start."},
             {"few-failures", "There are too few failures for sound estimates."},
             {"few-failures-to-forecast", "The forecast rests on few failures."},
             {"late-surge", "Failures have lately surged."},
             {"long-horizon", "The forecast looks further ahead than the history is long."},
             {"no-elapsed-time", "No time passes in the history."},
             {"no-forecast", "No forecast can be made."},
             {"no-growth", "Failures are not slowing down."},
             {"poor-track-record", "Earlier forecasts on this data often missed."},
             {"regime-change", "The failure rate changed abruptly."},
             {"sudden-stop", "Failures stopped abruptly."},
             {"too-few-failures", "There is only one failure."}}};
}

RuleTopic model_topic() {
    return {"A model's figures hold only as far as its assumptions suit the data.",
            "Go by the forecast, which draws on all the models, and not by one model's figures. "
            "The message names any setting that would help.",
            {{"cost-unbounded", "The cost has no upper bound without a lifetime."},
             {"failures-grouped", "The failures are so many that they are fitted as counts."},
             {"fault-total-undetermined", "The data does not settle a model's total of faults."},
             {"hazard-explodes", "A model's failure rate shoots up beyond the data."},
             {"interval-stalled", "The range of a model's parameter could not be found."},
             {"no-model-fits", "No model fits the history well."},
             {"poor-fit", "A chosen model fits the history poorly."}}};
}

RuleTopic component_topic() {
    return {"Comparing components needs several of them, each with faults spread over time.",
            "Check `component` in [data], and the settings in [components] or [portability] that "
            "the message names.",
            {{"component-too-few-faults", "A component has too few faults for a curve of its own."},
             {"network-failed", "The components' weights could not be learnt."},
             {"network-unreliable", "The portability network does not suit the data."},
             {"no-component-history", "The components' faults span too little time."},
             {"periods-too-long", "Nearly every period holds a fault."},
             {"single-component", "There is only one component."},
             {"stochastic-not-fitted", "The stochastic model could not be fitted."},
             {"stochastic-outgrown", "The faults have outgrown the stochastic model."},
             {"stochastic-poor-fit", "The stochastic model fits poorly."}}};
}

RuleTopic internal_topic() {
    return {"This is a fault in rpat, not in your files.",
            "Report it with the message and, if you can share them, the .rpat file and its data.",
            {{"internal-error", "The analysis stopped unexpectedly."}}};
}

} // namespace

SarifRule sarif_rule(std::string_view id) {
    static const std::vector<RuleTopic> topics{
        gate_topic(),    syntax_topic(),  setting_topic(), mismatch_topic(),  file_topic(),
        size_topic(),    reading_topic(), row_topic(),     export_topic(),    selection_topic(),
        backlog_topic(), history_topic(), model_topic(),   component_topic(), internal_topic()};
    for (const RuleTopic& topic : topics) {
        for (const auto& [known, meaning] : topic.rules) {
            if (known == id) {
                return {std::string(meaning), fmt::format("{} {}", meaning, topic.reason),
                        std::string(topic.help)};
            }
        }
    }
    // GitHub refuses an empty text, and the finding must not be lost for want of one.
    return {std::string(id), std::string(id), "The message says what to do."};
}

} // namespace rpat
