#include "spec/keys.h"

namespace rpat {
namespace {

using enum Form;
using KeyTable = std::vector<KeyInfo>;

constexpr NumberRange above_zero{.low = 0, .open = true};
constexpr NumberRange from_zero{.low = 0};
constexpr NumberRange strict_chance{.low = 0, .high = 1, .open = true};

KeyInfo column_key(std::string_view path, std::string_view help, std::string_view example) {
    return {.path = path,
            .forms = {Text},
            .help = help,
            .example = example,
            .refers = Refers::ColumnName};
}

KeyInfo series_key(std::string_view path, Form list, std::string_view help,
                   std::string_view example) {
    KeyInfo key = column_key(path, help, example);
    key.forms.push_back(list);
    return key;
}

KeyInfo statuses_key(std::string_view path, std::string_view help, std::string_view example) {
    return {.path = path,
            .forms = {Cell, CellList},
            .help = help,
            .example = example,
            .refers = Refers::Status};
}

KeyInfo method_key(std::string_view path, std::string_view preset) {
    return {
        .path = path,
        .forms = {Choice},
        .help = "How the parameters are estimated.",
        .preset = preset,
        .choices = {{"mle", "Maximum likelihood: the parameters that make the data most probable."},
                    {"least-squares", "The parameters with the least squared error."}}};
}

KeyTable file_keys() {
    return {
        {.path = "version",
         .forms = {Whole},
         .help = "The version of the .rpat format that this file is written in.",
         .preset = "1",
         .range = {.low = 1}},
        {.path = "title",
         .forms = {Text},
         .help = "The heading of the report.",
         .example = R"("BusyBox on the new board")",
         .otherwise = "the file's name",
         .mistaken_for = {"name", "project"}},
    };
}

KeyTable source_keys() {
    return {
        {.path = "data",
         .forms = {Section},
         .help = "The bugs or failures. One of `dates`, `intervals`, `times`, `counts` and "
                 "`cumulative` gives them. With none of those, they are detected in `file`.",
         .required = true},
        {.path = "data.file",
         .forms = {Text, TextList},
         .help = "The export or test log: CSV, JSON, XML, xlsx or a text table. For several pages, "
                 "give a list or a pattern such as `exports/*.csv`.",
         .example = R"("bugs.csv")",
         .refers = Refers::File,
         .mistaken_for = {"path", "source", "csv", "input"}},
        {.path = "data.sheet",
         .forms = {Text},
         .help = "The sheet to read from a workbook.",
         .example = R"("Bugs")",
         .otherwise = "detected"},
        {.path = "data.encoding",
         .forms = {Text},
         .help = "The character encoding of the data file, by any name that iconv knows.",
         .example = R"("windows-1252")",
         .otherwise = "detected",
         .choices = {{"utf-8", "Unicode, as most programs save it."},
                     {"utf-16", "What Excel calls Unicode text."},
                     {"windows-1252", "Western European Windows."},
                     {"cp932", "Japanese Windows (Shift JIS)."},
                     {"euc-jp", "Japanese Unix."}},
         .mistaken_for = {"charset"}},
        {.path = "data.date_format",
         .forms = {Text},
         .help = "How to read dates such as 01/02/2024: an order, a pattern such as `%d/%m/%Y`, or "
                 "the month names' language, such as `Polish`.",
         .example = R"("dmy")",
         .otherwise = "detected",
         .choices = {{"dmy", "Day first: 01/02/2024 is 1 February."},
                     {"mdy", "Month first: 01/02/2024 is 2 January."},
                     {"ymd", "Year first: 24/02/01 is 1 February."}}},
        {.path = "data.decimal",
         .forms = {Choice},
         .help =
             "The decimal mark in the data file, for numbers such as 1,234 that read either way.",
         .example = R"(",")",
         .otherwise = "detected",
         .choices = {{".", "1,234.5"}, {",", "1.234,5"}}},
    };
}

KeyTable column_keys() {
    return {
        series_key("data.intervals", NumberList,
                   "The time between each failure and the one before.", "[9, 12, 11, 4, 7]"),
        series_key("data.times", NumberList, "The time of each failure since the start.",
                   "[9, 21, 32, 36, 43]"),
        series_key("data.counts", NumberList, "The number of failures in each period.",
                   "[12, 9, 7, 3]"),
        series_key("data.cumulative", NumberList,
                   "The running total of failures at the end of each period.", "[12, 21, 28, 31]"),
        series_key("data.dates", DateList, "When each bug was opened, with one row for each.",
                   R"("Opened")"),
        {.path = "data.period_ends",
         .forms = {Text, NumberList, DateList},
         .help = "When each period of `counts` or `cumulative` ends.",
         .example = "[7, 14, 21, 35]",
         .otherwise = "1, 2, 3 and so on",
         .refers = Refers::ColumnName},
        {.path = "data.effort",
         .forms = {Text, TextList, NumberList},
         .help = "What was spent in each period of `counts` or `cumulative`: test hours, runs, "
                 "sessions. It becomes the clock, so a pause is not taken for reliability. Several "
                 "columns get fitted weights.",
         .example = R"("test hours")",
         .otherwise = "time is the clock",
         .refers = Refers::ColumnName,
         .mistaken_for = {"covariates", "exposure"}},
        column_key("data.id",
                   "The column that identifies a bug, so that a repeated one counts once.",
                   R"("Issue key")"),
        column_key("data.component", "The column that names each bug's component.",
                   R"("Component")"),
        column_key("data.severity",
                   "The severity or priority column. It breaks down the open bugs, and feeds the "
                   "neural component weights.",
                   R"("Severity")"),
        column_key("data.os", "The operating system column, for the neural component weights.",
                   R"("OS")"),
        column_key("data.reporter", "The reporter column, for the neural component weights.",
                   R"("Reporter")"),
        column_key("data.assignee", "The assignee column, for the neural component weights.",
                   R"("Assignee")"),
    };
}

KeyTable tracker_keys() {
    KeyInfo closed = column_key("data.closed",
                                "The column that says when each bug was closed. Without a status "
                                "or a resolution, a blank means open.",
                                R"("Resolved")");
    closed.mistaken_for = {"resolved", "closed_at", "close_date"};
    KeyInfo status = column_key(
        "data.status", "The column that says whether a bug is open or closed.", R"("Status")");
    status.mistaken_for = {"state"};
    KeyInfo found_in = column_key("data.found_in",
                                  "The column that names the release in which a bug was found, not "
                                  "the one that fixes it. Of several, the earliest counts.",
                                  R"("Affects Version/s")");
    found_in.mistaken_for = {"release", "affects", "affects_version"};
    return {
        closed,
        status,
        column_key(
            "data.resolution",
            "The column that says how a bug was resolved. It decides where there is no status.",
            R"("Resolution")"),
        statuses_key("data.open_statuses", "Statuses that mean open, whatever rpat takes them for.",
                     R"(["Parked", "Resolved"])"),
        statuses_key("data.closed_statuses",
                     "Statuses that mean closed, whatever rpat takes them for.",
                     R"(["Live", "Ready for QA"])"),
        found_in,
    };
}

KeyTable selection_keys() {
    return {
        {.path = "data.where",
         .forms = {Table},
         .help = "Keeps only the rows that match in every column named.",
         .example = R"({ Type = "Defect" })",
         .mistaken_for = {"filter", "include", "only"}},
        {.path = "data.where.COLUMN",
         .forms = {Cell, CellList},
         .help = "The values to keep. Letter case is ignored.",
         .example = R"(["Bug", "Defect"])",
         .refers = Refers::ColumnValue},
        {.path = "data.exclude",
         .forms = {Table},
         .help = "Drops the rows that match in any column named.",
         .example = R"({ Resolution = ["Duplicate", "Invalid"] })",
         .mistaken_for = {"ignore", "skip"}},
        {.path = "data.exclude.COLUMN",
         .forms = {Cell, CellList},
         .help = "The values to drop. Letter case is ignored.",
         .example = R"("Duplicate")",
         .refers = Refers::ColumnValue},
        {.path = "data.start",
         .forms = {Date, Number},
         .help = "When the history begins: a date for dated data, otherwise a number. Earlier "
                 "failures are left out, though older bugs still count as open.",
         .example = "2024-03-01",
         .otherwise = "0, or the midnight before the first bug",
         .mistaken_for = {"from", "since", "begin"}},
        {.path = "data.end",
         .forms = {Date, Number},
         .help = "When the history ends; a date includes its whole day. Later bugs and closures "
                 "are left out. Set it if testing went on after the last failure, since a quiet "
                 "spell is evidence too. With `times = []`, 0 asks for a test plan.",
         .example = "2024-06-01",
         .otherwise = "the last failure, or the midnight after the last bug",
         .mistaken_for = {"to", "until", "stop"}},
        {.path = "data.unit",
         .forms = {Text},
         .help = "The unit of every time in this file and in the result. Dates, and times whose "
                 "header names a unit, are converted to it. Otherwise it is only a label.",
         .example = R"("hours")",
         .otherwise = "days, for dated data",
         .choices =
             {{"seconds"}, {"minutes"}, {"hours"}, {"days"}, {"weeks"}, {"months"}, {"years"}}},
        {.path = "data.period",
         .forms = {Choice},
         .help = "Counts dated bugs by this period, for the NHPP models and the components.",
         .example = R"("week")",
         .choices = {{"day"}, {"week"}, {"month"}},
         .mistaken_for = {"group", "group_by"}},
    };
}

KeyTable backlog_keys() {
    return {
        {.path = "backlog",
         .forms = {Section},
         .help = "Which open bugs block a release. Needs `data.closed`, `data.status` or "
                 "`data.resolution`.",
         .mistaken_for = {"queue", "blockers"}},
        {.path = "backlog.where",
         .forms = {Table},
         .help = "Counts only the bugs that match in every column named.",
         .example = R"({ Priority = ["Blocker", "Critical"] })",
         .otherwise = "every bug that [data] keeps",
         .mistaken_for = {"filter", "include", "only"}},
        {.path = "backlog.where.COLUMN",
         .forms = {Cell, CellList},
         .help = "The values that count. Letter case is ignored. One that no row has is an error.",
         .example = R"(["Blocker", "Critical"])",
         .refers = Refers::ColumnValue},
        {.path = "backlog.exclude",
         .forms = {Table},
         .help = "Leaves out the bugs that match in any column named.",
         .example = R"({ Labels = "deferred" })",
         .mistaken_for = {"ignore", "skip"}},
        {.path = "backlog.exclude.COLUMN",
         .forms = {Cell, CellList},
         .help = "The values that do not count. Letter case is ignored.",
         .example = R"("deferred")",
         .refers = Refers::ColumnValue},
        {.path = "backlog.pace",
         .forms = {Number},
         .help = "What if bugs were closed this many times as fast? It moves the forecast, never "
                 "the gate.",
         .example = "1.5",
         .preset = "1",
         .range = above_zero,
         .mistaken_for = {"speed", "velocity", "rate"}},
        {.path = "backlog.reviewed",
         .forms = {Date},
         .help = "You have checked the closures up to this date. A bulk close, or an export with "
                 "nothing open, is then believed.",
         .example = "2024-06-01"},
    };
}

KeyTable release_keys() {
    return {
        {.path = "releases",
         .forms = {Section},
         .help = "Judges one release against those before it. Needs `data.found_in` or "
                 "`releases.dates`.",
         .mistaken_for = {"release", "versions"}},
        {.path = "releases.current",
         .forms = {Text},
         .help = "The release that the forecast, the target and the costs are about. It may have "
                 "no bugs yet. Open bugs are still counted across all releases.",
         .example = R"("3.4")",
         .otherwise = "the whole history",
         .refers = Refers::Release,
         .mistaken_for = {"version", "release", "name"}},
        {.path = "releases.group",
         .forms = {Choice},
         .help = "Which versions count as one release.",
         .preset = R"("minor")",
         .choices = {{"major", "3.4.1 and 3.5 are both release 3."},
                     {"minor", "3.4.1 and 3.4.0-rc1 are both release 3.4."},
                     {"exact", "Every version is a release of its own."}},
         .mistaken_for = {"group_by", "by"}},
        {.path = "releases.dates",
         .forms = {Table},
         .help = "When each release came out. Without `data.found_in`, a bug belongs to the latest "
                 "release before it. `rpat init` fills this in from git tags.",
         .example = R"({ "3.3" = 2024-07-14, "3.4" = 2024-11-02 })"},
        {.path = "releases.dates.VERSION",
         .forms = {Date},
         .help = "The date of that release.",
         .example = "2024-07-14"},
    };
}

KeyTable model_keys() {
    return {
        {.path = "model", .forms = {Section}, .help = "Which models to fit, and how."},
        {.path = "model.use",
         .forms = {Text, TextList},
         .help = "The models to fit, by name or by group. The forecast draws on these.",
         .example = R"(["jelinski-moranda", "weibull"])",
         .preset = R"("all")",
         .choices = {{"all", "Every model."},
                     {"hazard",
                      "The hazard-rate models, which describe each time between failures."},
                     {"nhpp", "The NHPP models, which describe the running total of failures."}},
         .refers = Refers::Model,
         .mistaken_for = {"name", "names", "models", "type"}},
        method_key("model.method", R"("mle")"),
        {.path = "model.MODEL",
         .forms = {Section},
         .help = "What you know of one model's parameters. No model needs this."},
        {.path = "model.MODEL.fixed",
         .forms = {Table},
         .help = "Parameters to hold at a value rather than estimate.",
         .example = "{ N = 100 }"},
        {.path = "model.MODEL.fixed.PARAMETER",
         .forms = {Number},
         .help = "The value to hold it at.",
         .example = "100"},
        {.path = "model.MODEL.start",
         .forms = {Table},
         .help = "Values to start the search from.",
         .example = "{ N = 50 }",
         .mistaken_for = {"initial", "guess"}},
        {.path = "model.MODEL.start.PARAMETER",
         .forms = {Number},
         .help = "The value to start from.",
         .example = "50"},
        {.path = "model.MODEL.bounds",
         .forms = {Table},
         .help = "Ranges that the estimates must stay in.",
         .example = "{ N = [30, 200] }",
         .mistaken_for = {"limits", "range"}},
        {.path = "model.MODEL.bounds.PARAMETER",
         .forms = {Interval},
         .help = "The lowest and the highest value. `inf` leaves an end open.",
         .example = "[30, inf]"},
    };
}

KeyTable cost_keys() {
    return {
        {.path = "cost",
         .forms = {Section},
         .help = "What testing and fixing cost, in any one currency. Gives the release time with "
                 "the least total cost."},
        {.path = "cost.testing",
         .forms = {Number},
         .help = "The cost of one more unit of time in testing (c1).",
         .example = "10",
         .required = true,
         .range = above_zero,
         .mistaken_for = {"c1"}},
        {.path = "cost.fix_before_release",
         .forms = {Number},
         .help = "The cost of fixing a fault found in testing (c2).",
         .example = "2",
         .required = true,
         .range = from_zero,
         .mistaken_for = {"c2"}},
        {.path = "cost.fix_after_release",
         .forms = {Number},
         .help =
             "The cost of a fault found in the field (c3). It must exceed `fix_before_release`.",
         .example = "9",
         .required = true,
         .range = above_zero,
         .mistaken_for = {"c3"}},
        {.path = "cost.lifetime",
         .forms = {Number},
         .help = "How long the release stays in the field. Models whose failures never run out "
                 "need it.",
         .example = "365",
         .otherwise = "unlimited",
         .range = above_zero},
    };
}

KeyTable target_keys() {
    return {
        {.path = "target",
         .forms = {Section},
         .help = "The release gate. Every criterion that is set must hold.",
         .mistaken_for = {"goal"}},
        {.path = "target.reliability",
         .forms = {Number},
         .help = "The least acceptable chance of getting through `mission` without a failure.",
         .example = "0.9",
         .range = strict_chance},
        {.path = "target.mission",
         .forms = {Number},
         .help = "The stretch of time that `reliability` and `failures` apply to.",
         .example = "1",
         .range = above_zero,
         .mistaken_for = {"time", "duration"}},
        {.path = "target.mtbf",
         .forms = {Number},
         .help = "The shortest acceptable mean time between failures.",
         .example = "30",
         .range = above_zero},
        {.path = "target.remaining_faults",
         .forms = {Number},
         .help = "The most faults that may be left undiscovered.",
         .example = "5",
         .range = from_zero},
        {.path = "target.failures",
         .forms = {Whole},
         .help = "The most new bugs or failures that may come within `mission`.",
         .example = "20",
         .range = from_zero,
         .mistaken_for = {"escapes", "bugs"}},
        {.path = "target.open",
         .forms = {Whole},
         .help = "The most bugs that may be open, of those that [backlog] counts.",
         .example = "0",
         .range = from_zero,
         .mistaken_for = {"blockers", "open_bugs", "backlog"}},
        {.path = "target.by",
         .forms = {Date, Number},
         .help = "The planned release: a date, or a time counted as `data.end` is. Gives the "
                 "chance of meeting the target by then. The gate still asks whether it is met now.",
         .example = "2025-03-01",
         .range = from_zero,
         .mistaken_for = {"date", "deadline", "due"}},
        {.path = "target.confidence",
         .forms = {Number},
         .help = "How sure the analysis must be before it calls the target met.",
         .preset = "0.9",
         .range = strict_chance},
        {.path = "forecast",
         .forms = {Section},
         .help = "How far to look ahead, and how wide the ranges are."},
        {.path = "forecast.horizons",
         .forms = {NumberList, Number},
         .help = "How far past the end of the data to forecast.",
         .example = "[30, 90]",
         .otherwise = "chosen from the length of the history",
         .range = above_zero},
        {.path = "forecast.level",
         .forms = {Number},
         .help = "The chance that a range holds the truth.",
         .preset = "0.9",
         .range = strict_chance,
         .mistaken_for = {"confidence"}},
    };
}

KeyTable component_keys() {
    return {
        {.path = "components",
         .forms = {Section},
         .help = "Which component carries the risk. Needs `data.component`."},
        {.path = "components.weights",
         .forms = {Choice, Table},
         .help =
             "How much each component counts. A table gives their sizes, such as lines of code.",
         .example = "{ busybox = 180000, uclibc = 46000 }",
         .preset = R"("neural")",
         .choices =
             {{"neural",
               "Learnt by a neural network from each bug's severity, OS, reporter and assignee."},
              {"share", "Each component's share of the faults."}}},
        {.path = "components.weights.COMPONENT",
         .forms = {Number},
         .help = "The component's size, in any one measure.",
         .example = "180000",
         .range = above_zero},
        {.path = "components.curve",
         .forms = {Choice},
         .help = "The shape of each component's growth in the stochastic model.",
         .preset = R"("best")",
         .choices = {{"best", "Whichever of the two fits better."},
                     {"exponential", "Faults are found fastest at the start."},
                     {"s-shaped", "Faults are found slowly, then fast, then slowly."}}},
        method_key("components.method", R"("least-squares")"),
        {.path = "components.initial_faults",
         .forms = {Number},
         .help = "The faults known before the history starts.",
         .example = "14",
         .otherwise = "the bugs before `data.start`, or else those of the first period",
         .range = above_zero},
        {.path = "components.scale",
         .forms = {Choice},
         .help = "How far the stochastic model may grow.",
         .preset = R"("fixed")",
         .choices =
             {{"fixed",
               "The published model, whose median stays below 2.72 times the initial faults."},
              {"free", "A fitted factor lifts that ceiling."}}},
        {.path = "components.fixed",
         .forms = {Table},
         .help = "Parameters of the stochastic model to hold at a value.",
         .example = "{ sigma = 0.15 }"},
        {.path = "components.fixed.sigma",
         .forms = {Number},
         .help = "The size of the random fluctuation.",
         .example = "0.15",
         .range = from_zero},
        {.path = "components.fixed.alpha",
         .forms = {Table},
         .help = "Growth rates, by component.",
         .example = "{ busybox = 0.32 }"},
        {.path = "components.fixed.alpha.COMPONENT",
         .forms = {Number},
         .help = "The component's growth rate per unit of time.",
         .example = "0.32",
         .range = above_zero},
        {.path = "components.hidden_units",
         .forms = {Whole},
         .help = "The size of the neural network's hidden layer.",
         .preset = "8",
         .range = {.low = 1, .high = 256}},
        {.path = "components.gain",
         .forms = {Number},
         .help = "The steepness of the network's sigmoid units.",
         .preset = "1",
         .range = above_zero},
        {.path = "components.seed",
         .forms = {Whole},
         .help = "Seeds the network's first weights.",
         .preset = "1",
         .range = from_zero},
        {.path = "components.max_components",
         .forms = {Whole},
         .help = "Components beyond the largest this many are folded into \"other\".",
         .preset = "8",
         .range = {.low = 1, .high = 50}},
    };
}

KeyTable portability_keys() {
    return {
        {.path = "portability",
         .forms = {Section},
         .help = "Whether a port is settling: the chance of a fault in its kernel component, "
                 "period by period. Needs `data.component`."},
        {.path = "portability.kernel",
         .forms = {Text},
         .help = "The component that the others depend on.",
         .example = R"("BusyBox")",
         .required = true,
         .refers = Refers::Component},
        {.path = "portability.components",
         .forms = {TextList, Text},
         .help = "The components whose faults are evidence about the kernel, 12 at most.",
         .example = R"(["buildroot", "uClibc"])",
         .otherwise = "the largest other components",
         .refers = Refers::Component},
        {.path = "portability.model",
         .forms = {Choice},
         .help = "What gives each component's expected faults.",
         .preset = R"("nhpp")",
         .choices = {{"nhpp", "The better of the exponential and the delayed S-shaped model."},
                     {"stochastic", "The stochastic model."}}},
        {.path = "portability.prior",
         .forms = {Number},
         .help = "The chance of a kernel fault in the first period.",
         .example = "0.2",
         .otherwise = "estimated",
         .range = strict_chance},
        {.path = "portability.conditional",
         .forms = {Table},
         .help = "How the components' faults go with the kernel's.",
         .example = "{ uClibc = { with_kernel = 0.6, without_kernel = 0.2 } }",
         .otherwise = "estimated"},
        {.path = "portability.conditional.COMPONENT",
         .forms = {Table},
         .help = "The two chances for one component.",
         .example = "{ with_kernel = 0.6, without_kernel = 0.2 }"},
        {.path = "portability.conditional.COMPONENT.with_kernel",
         .forms = {Number},
         .help = "The chance of a fault in the component, in a period with one in the kernel.",
         .example = "0.6",
         .required = true,
         .range = strict_chance},
        {.path = "portability.conditional.COMPONENT.without_kernel",
         .forms = {Number},
         .help = "The chance of a fault in the component, in a period with none in the kernel.",
         .example = "0.2",
         .required = true,
         .range = strict_chance},
    };
}

} // namespace

const std::vector<KeyInfo>& all_keys() {
    static const KeyTable keys = [] {
        KeyTable joined;
        for (const auto part :
             {file_keys, source_keys, column_keys, tracker_keys, selection_keys, backlog_keys,
              release_keys, model_keys, cost_keys, target_keys, component_keys, portability_keys}) {
            const KeyTable more = part();
            joined.insert(joined.end(), more.begin(), more.end());
        }
        return joined;
    }();
    return keys;
}

} // namespace rpat
