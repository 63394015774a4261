#include "core/shape_keys.h"
#include "core/text.h"
#include "spec/checks.h"
#include "spec/keys.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace rpat {
namespace {

/// An unknown key may be the very one that a rule would ask for.
bool all_members_valid(const Value& table) {
    return std::all_of(table.items.begin(), table.items.end(),
                       [](const Value& member) { return member.valid; });
}

const Value* find_single_shape(const Value& data, Problems& problems) {
    const Value* shape = nullptr;
    for (const Value& member : data.items) {
        const auto names_it = [&](const auto& key) { return key.first == member.name; };
        if (std::none_of(shape_keys.begin(), shape_keys.end(), names_it)) {
            continue;
        }
        if (shape == nullptr) {
            shape = &member;
            continue;
        }
        problems.error(member.key, "data." + member.name, "several-shapes",
                       fmt::format("`{}` and `{}` both give the failures. Keep one of them.",
                                   shape->name, member.name));
    }
    return shape;
}

/// Whether a key of [data] means nothing without a data file.
bool reads_the_file(const Value& member) {
    const KeyInfo& info = *find_key({"data", member.name});
    const bool lists_names = info.takes(Form::TextList) && !member.items.empty() &&
                             member.items[0].kind == Value::Kind::Text;
    return (info.refers == Refers::ColumnName &&
            (member.kind == Value::Kind::Text || lists_names)) ||
           member.name == "sheet" || info.refers == Refers::Status ||
           (info.takes(Form::Table) && !member.items.empty());
}

void check_data_source(const Value& data, const Value* shape, Problems& problems) {
    const bool is_inline = shape != nullptr && shape->kind == Value::Kind::Array;
    if (const Value* file = data.find("file")) {
        if (is_inline) {
            problems.error(file->key, "data.file", "inline-and-file",
                           fmt::format("`{}` lists the failures here, so `file` would not be read. "
                                       "Remove `file`, or give `{}` the name of a column.",
                                       shape->name, shape->name));
        }
        return;
    }
    if (!all_members_valid(data)) {
        return;
    }
    if (shape == nullptr) {
        problems.error(data.span, "data", "missing-data",
                       "[data] names no data. Add file = \"bugs.csv\", or an inline history such "
                       "as intervals = [9, 12, 11]. For a test without failures, write "
                       "intervals = [] and set `end`.");
        return;
    }
    for (const Value& member : data.items) {
        if (reads_the_file(member) && (is_inline || &member == shape)) {
            problems.error(
                member.span, "data." + member.name, "needs-file",
                fmt::format("`{}` refers to a data file, but [data] has no `file`.", member.name));
        }
    }
}

void check_status_lists(const Value& data, const DataSettings& settings, Problems& problems) {
    const Value* closed = data.find_valid("closed_statuses");
    if (closed == nullptr) {
        return;
    }
    std::set<std::string> open;
    for (const std::string& status : settings.open_statuses) {
        open.insert(ascii_lower(trim(status)));
    }
    for (const Value& status : closed->as_list()) {
        if (open.contains(ascii_lower(trim(status.text)))) {
            problems.error(status.span, "data.closed_statuses", "open-and-closed",
                           fmt::format("`{}` is in `open_statuses` too. Keep it in one of them.",
                                       excerpt(status.text)));
        }
    }
}

void check_effort_list(const Value& data, const DataSettings& settings, Problems& problems) {
    // Each has a weight to fit.
    constexpr std::size_t most = 6;
    const Value* effort = data.find_valid("effort");
    if (effort != nullptr && (settings.effort.empty() || settings.effort.size() > most)) {
        problems.error(effort->span, "data.effort", "limit",
                       fmt::format("`effort` takes from 1 to {} columns.", most));
    }
}

void check_data_rules(const Value& data, const DataSettings& settings, Problems& problems) {
    const Value* shape = find_single_shape(data, problems);
    check_data_source(data, shape, problems);
    check_status_lists(data, settings, problems);

    for (const std::string name : {"period_ends", "effort"}) {
        const Value* member = data.find_valid(name);
        if (member != nullptr && shape != nullptr && shape->name != "counts" &&
            shape->name != "cumulative") {
            problems.error(member->key, "data." + name, "needs-counts",
                           fmt::format("`{}` goes with `counts` or `cumulative`, not `{}`.", name,
                                       shape->name));
        }
    }
    check_effort_list(data, settings, problems);

    if (settings.start && settings.end) {
        // A date stands for a whole day, so only values of one kind can be compared here.
        const bool comparable = settings.start->kind == settings.end->kind;
        const bool one_day =
            settings.start == settings.end && settings.end->kind == Moment::Kind::Date;
        if (comparable && !one_day && settings.end->value <= settings.start->value) {
            problems.error(data.find("end")->span, "data.end", "end-before-start",
                           fmt::format("`end` must come after `start`, which is {}.",
                                       data.find("start")->text));
        }
    }
}

class ParameterRules {
public:
    ParameterRules(const Value& table, const ModelName::Parameter& parameter, Problems& problems)
        : table_(table), parameter_(parameter), problems_(problems) {}

    void check() const {
        const Value* bounds = setting("bounds");
        const bool bounded = bounds != nullptr && check_bounds(*bounds);
        for (const std::string_view group : {"fixed", "start"}) {
            const Value* value = setting(group);
            if (value != nullptr && check_domain(*value, group) && bounded &&
                !NumberRange{bounds->items[0].number, bounds->items[1].number}.holds(
                    value->number)) {
                problems_.error(value->span, key(group), "outside-bounds",
                                fmt::format("{} = {} lies outside its `bounds`, {} to {}.",
                                            parameter_.name, value->text, bounds->items[0].text,
                                            bounds->items[1].text));
            }
        }
        if (const Value* start = setting("start");
            start != nullptr && setting("fixed") != nullptr) {
            problems_.warning(
                start->key, key("start"), "unused-setting",
                fmt::format("{} is fixed, so its `start` has no effect.", parameter_.name));
        }
    }

private:
    [[nodiscard]] const Value* setting(std::string_view group) const {
        const Value* values = table_.find_valid(group);
        return values != nullptr ? values->find_valid(parameter_.name) : nullptr;
    }

    [[nodiscard]] std::string key(std::string_view group) const {
        return fmt::format("model.{}.{}.{}", table_.name, group, parameter_.name);
    }

    [[nodiscard]] bool check_domain(const Value& value, std::string_view group) const {
        const NumberRange domain{parameter_.domain.low, parameter_.domain.high};
        if (!domain.holds(value.number)) {
            problems_.error(value.span, key(group), "out-of-range",
                            fmt::format("In {}, {} takes values {}, not {}.", table_.name,
                                        parameter_.name, describe_range(domain), value.text));
        }
        return domain.holds(value.number);
    }

    [[nodiscard]] bool check_bounds(const Value& bounds) const {
        const Value& low = bounds.items[0];
        const Value& high = bounds.items[1];
        if (low.number >= high.number) {
            problems_.error(bounds.span, key("bounds"), "empty-bounds",
                            "Bounds are [low, high], with low below high. To hold a parameter at "
                            "one value, use `fixed`.");
            return false;
        }
        return (std::isinf(low.number) || check_domain(low, "bounds")) &&
               (std::isinf(high.number) || check_domain(high, "bounds"));
    }

    const Value& table_;
    const ModelName::Parameter& parameter_;
    Problems& problems_;
};

void check_model_rules(const Value& section, const ModelSettings& settings,
                       const std::vector<ModelName>& models, Problems& problems) {
    std::set<const ModelName*> seen;
    for (const Value& table : section.items) {
        const ModelName* model = find_model_name(models, table.name);
        if (model == nullptr || !table.valid) {
            continue;
        }
        const std::string key = "model." + table.name;
        if (!seen.insert(model).second) {
            problems.error(
                table.key, key, "duplicate-key",
                fmt::format("{} already has a table under its other name. Keep one.", table.name));
        }
        if (std::count(settings.use.begin(), settings.use.end(), model->name) == 0) {
            problems.warning(table.key, key, "unused-setting",
                             fmt::format("These settings have no effect, because `use` does not "
                                         "include {}.",
                                         table.name));
        }
        for (const ModelName::Parameter& parameter : model->parameters) {
            ParameterRules(table, parameter, problems).check();
        }
    }
}

void check_cost_rules(const Value& cost, Problems& problems) {
    const Value* before = cost.find_valid("fix_before_release");
    const Value* after = cost.find_valid("fix_after_release");
    if (before != nullptr && after != nullptr && after->number <= before->number) {
        problems.error(
            after->span, "cost.fix_after_release", "cost-order",
            fmt::format("`fix_after_release` ({}) must be more than `fix_before_release` "
                        "({}). If a fault costs no more in the field, testing never pays.",
                        after->text, before->text));
    }
}

void check_target_rules(const Value& target, Problems& problems) {
    if (!all_members_valid(target)) {
        return;
    }
    const Value* reliability = target.find("reliability");
    const Value* failures = target.find("failures");
    const Value* mission = target.find("mission");
    if (reliability != nullptr && mission == nullptr) {
        problems.error(reliability->key, "target.reliability", "missing-key",
                       "`reliability` is the chance of no failure over a stretch of time. Give "
                       "that time as `mission`.",
                       {set_key("Add mission = 1", "target.mission", 1.0)});
    } else if (failures != nullptr && mission == nullptr) {
        problems.error(failures->key, "target.failures", "missing-key",
                       "`failures` limits the new failures over a stretch of time. Give that time "
                       "as `mission`.",
                       {set_key("Add mission = 30", "target.mission", 30.0)});
    } else if (mission != nullptr && reliability == nullptr && failures == nullptr) {
        problems.error(mission->key, "target.mission", "missing-key",
                       "`mission` needs `reliability`, the chance you require of getting through "
                       "it without a failure, or `failures`, the most that may come within it.",
                       {set_key("Add reliability = 0.9", "target.reliability", 0.9),
                        set_key("Add failures = 20", "target.failures", 20.0)});
    } else if (mission == nullptr && target.find("mtbf") == nullptr &&
               target.find("remaining_faults") == nullptr && target.find("open") == nullptr) {
        problems.error(target.span, "target", "empty-target",
                       fmt::format("[target] sets no criterion{}. Add `open`, `mtbf`, "
                                   "`remaining_faults`, or `mission` with `reliability` or "
                                   "`failures`.",
                                   target.find("by") != nullptr ? " to meet `by` then" : ""));
    }
}

void check_forecast_rules(const Value& forecast, Problems& problems) {
    constexpr std::size_t most = 100;
    const Value* horizons = forecast.find_valid("horizons");
    if (horizons != nullptr && horizons->items.size() > most) {
        problems.error(horizons->span, "forecast.horizons", "limit",
                       fmt::format("There may be at most {} horizons. The forecast's chart covers "
                                   "the times between them.",
                                   most));
    }
}

void check_component_rules(const Value& components, Problems& problems) {
    const Value* weights = components.find_valid("weights");
    if (weights != nullptr && weights->kind == Value::Kind::Table && weights->items.empty()) {
        problems.error(weights->span, "components.weights", "empty-value",
                       "`weights` gives no sizes. Name each component with its size, or use "
                       "\"neural\" or \"share\".");
    }
}

void check_portability_rules(const Value& portability, const std::string& kernel,
                             Problems& problems) {
    const Value* components = portability.find_valid("components");
    if (components == nullptr) {
        return;
    }
    // The network sums over every combination of their states.
    constexpr std::size_t most = 12;
    if (components->items.size() > most) {
        problems.error(components->span, "portability.components", "too-many-components",
                       fmt::format("The network takes at most {} components, and this lists {}.",
                                   most, components->items.size()));
        return;
    }
    std::set<std::string> seen{kernel};
    for (const Value& name : components->as_list()) {
        if (!seen.insert(name.text).second) {
            problems.error(name.span, "portability.components", "repeated-component",
                           fmt::format("`{}` is already {}. Remove it here.", excerpt(name.text),
                                       name.text == kernel ? "the kernel" : "in this list"));
        }
    }
}

} // namespace

void check_rules(const Value& root, const Settings& settings, const std::vector<ModelName>& models,
                 Problems& problems) {
    if (const Value* data = root.find_valid("data")) {
        check_data_rules(*data, settings.data, problems);
    }
    if (const Value* model = root.find_valid("model")) {
        check_model_rules(*model, settings.model, models, problems);
    }
    if (const Value* cost = root.find_valid("cost")) {
        check_cost_rules(*cost, problems);
    }
    if (const Value* target = root.find_valid("target")) {
        check_target_rules(*target, problems);
    }
    if (const Value* forecast = root.find_valid("forecast")) {
        check_forecast_rules(*forecast, problems);
    }
    if (const Value* components = root.find_valid("components")) {
        check_component_rules(*components, problems);
    }
    if (settings.portability) {
        check_portability_rules(*root.find("portability"), settings.portability->kernel, problems);
    }
}

} // namespace rpat
