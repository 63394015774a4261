#include "spec_support.h"

#include <catch2/catch.hpp>

#include <cmath>

using namespace rpat;
using testing::parse;
using testing::text_at;

namespace {

using Names = std::vector<std::string>;

constexpr std::string_view every_table = R"(version = 1
title = "BusyBox on the new board"

[data]
file = 'exports\bugs.csv'
sheet = "Bugs"
encoding = "cp932"
date_format = "dmy"
decimal = ","
dates = "Opened"
id = "Key"
component = "Component"
severity = "Severity"
os = "OS"
reporter = "Reporter"
assignee = "Assignee"
where = { Type = "Defect", "Fix v." = 1.10 }
exclude = { Resolution = ["Duplicate", "Invalid"] }
start = 2024-03-01
end = "2024-06-01 09:30+09:00"
unit = "days"
period = "week"

[model]
use = ["goel-okumoto", "hazard", "embedded-oss"]
method = "least-squares"

[model.embedded-oss]
fixed = { N = 100 }
start.alpha = 0.1
bounds = { alpha = [-1, 1] }

[model.goel-okumoto.bounds]
a = [30, inf]

[cost]
testing = 10
fix_before_release = 2
fix_after_release = 9.5
lifetime = 365

[target]
reliability = 0.5
mission = 0.1
mtbf = 30
remaining_faults = 5
confidence = 0.8

[forecast]
horizons = [30, 90]
level = 0.95

[components]
weights = { busybox = 180000, uclibc = 46000 }
curve = "s-shaped"
method = "mle"
initial_faults = 14
scale = "free"
fixed = { sigma = 0.15, alpha = { busybox = 0.3 } }
hidden_units = 4
gain = 2
seed = 9007199254740993
max_components = 5

[portability]
kernel = "BusyBox"
components = ["buildroot", "uClibc"]
model = "stochastic"
prior = 0.2
conditional = { uClibc = { with_kernel = 0.6, without_kernel = 0.2 } }
)";

Settings valid_settings(std::string_view text) {
    const Spec spec = parse(text);
    for (const Diagnostic& diagnostic : spec.diagnostics) {
        FAIL_CHECK(diagnostic.message);
    }
    return spec.settings;
}

} // namespace

TEST_CASE("every key of [data] reaches the settings") {
    const DataSettings expected{.files = {"exports/bugs.csv"},
                                .sheet = "Bugs",
                                .encoding = "cp932",
                                .date_format = "dmy",
                                .decimal = ",",
                                .shape = DataShape::Dates,
                                .values = "Opened",
                                .id = "Key",
                                .component = "Component",
                                .severity = "Severity",
                                .os = "OS",
                                .reporter = "Reporter",
                                .assignee = "Assignee",
                                .where = {{"Type", {"Defect"}}, {"Fix v.", {"1.10"}}},
                                .exclude = {{"Resolution", {"Duplicate", "Invalid"}}},
                                .start = Moment{Moment::Kind::Date, 1709251200},
                                .end = Moment{Moment::Kind::DateTime, 1717201800},
                                .unit = "days",
                                .period = Period::Week};
    CHECK(valid_settings(every_table).data == expected);
}

TEST_CASE("models are expanded, named once and given their parameters") {
    const ModelSettings model = valid_settings(every_table).model;
    CHECK(model.use == Names{"exponential", "embedded-oss", "jelinski-moranda"});
    CHECK(model.named);
    CHECK(model.method == Method::LeastSquares);
    CHECK(model.parameters.at("embedded-oss") ==
          ParameterSettings{{{"alpha", 0.1}}, {{"N", 100}}, {{"alpha", {-1, 1}}}});
    CHECK(std::isinf(model.parameters.at("exponential").bounds.at("a").high));
}

TEST_CASE("every key of the other tables reaches the settings") {
    const Settings settings = valid_settings(every_table);
    CHECK(settings.title == "BusyBox on the new board");
    CHECK(settings.cost == CostSettings{10, 2, 9.5, 365});
    CHECK(settings.target == TargetSettings{0.5, 0.1, 30, 5, 0.8});
    CHECK(settings.forecast == ForecastSettings{{30, 90}, 0.95});
    CHECK(settings.components ==
          ComponentSettings{.weights = ComponentSettings::Weights::Sizes,
                            .sizes = {{"busybox", 180000}, {"uclibc", 46000}},
                            .curve = ComponentSettings::Curve::SShaped,
                            .method = Method::MaximumLikelihood,
                            .initial_faults = 14,
                            .free_scale = true,
                            .fixed_sigma = 0.15,
                            .fixed_alpha = {{"busybox", 0.3}},
                            .hidden_units = 4,
                            .gain = 2,
                            .seed = 9007199254740993,
                            .max_components = 5});
    CHECK(settings.portability ==
          PortabilitySettings{
              "BusyBox", {"buildroot", "uClibc"}, true, 0.2, {{"uClibc", {0.6, 0.2}}}});
}

TEST_CASE("only [data] is required") {
    const Settings settings = valid_settings("[data]\ncounts = [3, 2]\nperiod_ends = [7, 14.5]");
    CHECK(settings.data.values == Column{std::vector<double>{3, 2}});
    CHECK(settings.data.period_ends == Column{std::vector<double>{7, 14.5}});
    CHECK(settings.model.use.size() == 3);
    CHECK_FALSE(settings.model.named);
    CHECK_FALSE(settings.cost);
    CHECK_FALSE(settings.components);
}

TEST_CASE("inline dates may be quoted or not") {
    const Settings settings =
        valid_settings("data.dates = [2024-03-01, '2024-03-02', 2024-03-03T10:00:00Z]");
    CHECK(settings.data.values ==
          Column{Names{"2024-03-01", "2024-03-02", "2024-03-03T10:00:00Z"}});
}

TEST_CASE("periods may end at dates") {
    const Settings settings = valid_settings("data = { counts = [1], period_ends = [2024-03-01] }");
    CHECK(settings.data.period_ends == Column{Names{"2024-03-01"}});
}

TEST_CASE("a file means the same however it was saved") {
    const auto saved_as = [](std::string_view start, auto encode) {
        std::string bytes(start);
        for (const char c : every_table) {
            bytes += encode(c);
        }
        return bytes;
    };
    const std::string bytes = GENERATE_COPY(
        saved_as("\xEF\xBB\xBF", [](char c) { return c == '\n' ? "\r\n" : std::string{c}; }),
        saved_as("", [](char c) { return c == '\n' ? '\r' : c; }),
        saved_as("\xFF\xFE",
                 [](char c) {
                     return std::string{c, '\0'};
                 }),
        saved_as("\xFE\xFF",
                 [](char c) {
                     return std::string{'\0', c};
                 }),
        saved_as("", [](char c) {
            return std::string{c, '\0'};
        }));

    CHECK(valid_settings(bytes).data == valid_settings(every_table).data);
    for (const char* key : {"version", "cost.testing"}) {
        CHECK(locate(parse(bytes), key) == locate(parse(every_table), key));
    }
}

TEST_CASE("a key is located at its value, or else at what encloses it") {
    const Spec spec = parse(every_table);
    const auto found = [&](std::string_view key) {
        return text_at(every_table, locate(spec, key));
    };
    CHECK(found("cost") == "[cost]");
    CHECK(found("cost.fix_after_release") == "9.5");
    CHECK(found("forecast.horizons[1]") == "90");
    CHECK(found("forecast.horizons[7]") == "[30, 90]");
    CHECK(found("data.where.Fix v.") == "1.10");
    CHECK(found("data.intervals[3]") == "[data]");
    CHECK(found("model.embedded-oss.fixed.alpha") == "{ N = 100 }");
    CHECK(found("model.exponential.bounds.a") == "[30, inf]");
    CHECK(found("model.jelinski-moranda") == "[model]");
    CHECK(found("nowhere") == "version = 1");

    const std::string_view one_table = "data.times = [1]\n[model.exponential]";
    CHECK(text_at(one_table, locate(parse(one_table), "model.embedded-oss")) == "data.times = [1]");

    const std::string_view listed = "data.times = [1]\nmodel.use = ['hazard', 'goel-okumoto']";
    CHECK(text_at(listed, locate(parse(listed), "model.exponential.fixed.a")) == "'goel-okumoto'");
}

TEST_CASE("columns count UTF-16 code units") {
    const Spec spec = parse("[data]\nfile = 'a'\nwhere = { '種類😀' = 'é', Type = 'Bug' }");
    CHECK(locate(spec, "data.where.Type") == Range{{2, 31}, {2, 36}});
}

TEST_CASE("every key for a live tracker reaches the settings") {
    const Settings settings = valid_settings(R"(
[data]
file = "bugs.csv"
closed = "Resolved"
status = "State"
resolution = "Outcome"
found_in = "Affects"
open_statuses = "Parked"
closed_statuses = ["Live", 90]
[backlog]
where = { Milestone = 3.10 }
exclude = { Labels = "later" }
pace = 1.5
reviewed = 2024-03-01
[releases]
current = "3.10"
group = "exact"
dates = { "3.10" = 2024-03-01 }
[target]
open = 0
failures = 20
mission = 30
by = 2024-03-01
)");
    const Moment march{Moment::Kind::Date, 1709251200};
    CHECK(settings.data == DataSettings{.files = {"bugs.csv"},
                                        .closed = "Resolved",
                                        .status = "State",
                                        .resolution = "Outcome",
                                        .found_in = "Affects",
                                        .open_statuses = {"Parked"},
                                        .closed_statuses = {"Live", "90"}});
    CHECK(settings.backlog ==
          BacklogSettings{{{"Milestone", {"3.10"}}}, {{"Labels", {"later"}}}, 1.5, march});
    CHECK(settings.releases ==
          ReleaseSettings{"3.10", ReleaseSettings::Group::Exact, {{"3.10", march}}});
    CHECK(settings.target == TargetSettings{.mission = 30, .failures = 20, .open = 0, .by = march});
}
