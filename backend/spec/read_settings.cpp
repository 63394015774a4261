#include "core/shape_keys.h"
#include "spec/checks.h"
#include "spec/keys.h"

#include <algorithm>

namespace rpat {
namespace {

/// A table's valid members. One that is absent reads as an empty table.
class Members {
public:
    explicit Members(const Value* table) : table_(table) {}

    [[nodiscard]] const Value* get(std::string_view name) const {
        return table_ != nullptr ? table_->find_valid(name) : nullptr;
    }

    [[nodiscard]] Members table(std::string_view name) const {
        return Members(get(name));
    }

    [[nodiscard]] std::vector<const Value*> all() const {
        std::vector<const Value*> members;
        if (table_ != nullptr) {
            for (const Value& member : table_->items) {
                if (member.valid) {
                    members.push_back(&member);
                }
            }
        }
        return members;
    }

    [[nodiscard]] std::string text(std::string_view name) const {
        const Value* value = get(name);
        return value != nullptr ? value->text : "";
    }

    [[nodiscard]] std::optional<double> number(std::string_view name) const {
        const Value* value = get(name);
        return value != nullptr ? std::optional(value->number) : std::nullopt;
    }

    [[nodiscard]] std::map<std::string, double> numbers() const {
        std::map<std::string, double> by_name;
        for (const Value* member : all()) {
            by_name[member->name] = member->number;
        }
        return by_name;
    }

private:
    const Value* table_;
};

std::vector<std::string> texts_in(const Value* list) {
    std::vector<std::string> texts;
    if (list != nullptr) {
        for (const Value& element : list->as_list()) {
            texts.push_back(element.text);
        }
    }
    return texts;
}

std::vector<double> numbers_in(const Value* list) {
    std::vector<double> numbers;
    if (list != nullptr) {
        for (const Value& element : list->as_list()) {
            numbers.push_back(element.number);
        }
    }
    return numbers;
}

Column read_column(const Value& value) {
    if (value.kind == Value::Kind::Text) {
        return value.text;
    }
    if (value.items.empty() ? value.name == "dates" : value.items[0].kind != Value::Kind::Number) {
        return texts_in(&value);
    }
    return numbers_in(&value);
}

std::vector<Column> read_effort(const Value& value) {
    if (!value.items.empty() && value.items[0].kind == Value::Kind::Number) {
        return {numbers_in(&value)};
    }
    const std::vector<std::string> names = texts_in(&value);
    return {names.begin(), names.end()};
}

std::optional<Moment> read_moment(const Value* value) {
    if (value == nullptr) {
        return std::nullopt;
    }
    if (value->kind == Value::Kind::Number) {
        return Moment{Moment::Kind::Number, value->number};
    }
    return parse_moment(value->text);
}

std::vector<Filter> read_filters(const Members& table) {
    std::vector<Filter> filters;
    for (const Value* column : table.all()) {
        filters.push_back({column->name, texts_in(column)});
    }
    return filters;
}

Method read_method(const Members& table, Method preset) {
    const std::string name = table.text("method");
    if (name.empty()) {
        return preset;
    }
    return name == "mle" ? Method::MaximumLikelihood : Method::LeastSquares;
}

DataSettings read_data(const Members& table) {
    DataSettings data{.files = texts_in(table.get("file")),
                      .sheet = table.text("sheet"),
                      .encoding = table.text("encoding"),
                      .date_format = table.text("date_format"),
                      .decimal = table.text("decimal"),
                      .id = table.text("id"),
                      .component = table.text("component"),
                      .severity = table.text("severity"),
                      .os = table.text("os"),
                      .reporter = table.text("reporter"),
                      .assignee = table.text("assignee"),
                      .closed = table.text("closed"),
                      .status = table.text("status"),
                      .resolution = table.text("resolution"),
                      .found_in = table.text("found_in"),
                      .open_statuses = texts_in(table.get("open_statuses")),
                      .closed_statuses = texts_in(table.get("closed_statuses")),
                      .where = read_filters(table.table("where")),
                      .exclude = read_filters(table.table("exclude")),
                      .start = read_moment(table.get("start")),
                      .end = read_moment(table.get("end")),
                      .unit = table.text("unit")};
    // A file written on Windows must find its data in a Linux CI job too.
    for (std::string& file : data.files) {
        std::replace(file.begin(), file.end(), '\\', '/');
    }

    for (const auto& [name, shape] : shape_keys) {
        if (const Value* values = table.get(name)) {
            data.shape = shape;
            data.values = read_column(*values);
        }
    }
    if (const Value* effort = table.get("effort")) {
        data.effort = read_effort(*effort);
    }
    if (const Value* ends = table.get("period_ends")) {
        data.period_ends = read_column(*ends);
    }
    if (const std::string period = table.text("period"); period == "day") {
        data.period = Period::Day;
    } else if (!period.empty()) {
        data.period = period == "week" ? Period::Week : Period::Month;
    }
    return data;
}

BacklogSettings read_backlog(const Members& table) {
    BacklogSettings backlog{.where = read_filters(table.table("where")),
                            .exclude = read_filters(table.table("exclude")),
                            .reviewed = read_moment(table.get("reviewed"))};
    backlog.pace = table.number("pace").value_or(backlog.pace);
    return backlog;
}

ReleaseSettings read_releases(const Members& table) {
    ReleaseSettings releases{.current = table.text("current")};
    if (const std::string group = table.text("group"); group == "major") {
        releases.group = ReleaseSettings::Group::Major;
    } else if (group == "exact") {
        releases.group = ReleaseSettings::Group::Exact;
    }
    for (const Value* date : table.table("dates").all()) {
        releases.dates[date->name] = read_moment(date).value_or(Moment{});
    }
    return releases;
}

ParameterSettings read_parameters(const Members& table) {
    ParameterSettings parameters{.start = table.table("start").numbers(),
                                 .fixed = table.table("fixed").numbers()};
    for (const Value* pair : table.table("bounds").all()) {
        parameters.bounds[pair->name] = {pair->items[0].number, pair->items[1].number};
    }
    return parameters;
}

ModelSettings read_model(const Members& table, const std::vector<ModelName>& models) {
    ModelSettings settings;
    settings.method = read_method(table, settings.method);

    std::vector<std::string> wanted = texts_in(table.get("use"));
    if (wanted.empty()) {
        wanted = {"all"};
    }
    for (const std::string& name : wanted) {
        const ModelName* single = find_model_name(models, name);
        settings.named = settings.named || single != nullptr;
        for (const ModelName& model : models) {
            const bool meant = &model == single || name == "all" || name == model.family;
            if (meant && std::count(settings.use.begin(), settings.use.end(), model.name) == 0) {
                settings.use.push_back(model.name);
            }
        }
    }

    for (const Value* member : table.all()) {
        if (const ModelName* model = find_model_name(models, member->name)) {
            settings.parameters[model->name] = read_parameters(Members(member));
        }
    }
    return settings;
}

CostSettings read_cost(const Members& table) {
    return {.testing = table.number("testing").value_or(0),
            .fix_before_release = table.number("fix_before_release").value_or(0),
            .fix_after_release = table.number("fix_after_release").value_or(0),
            .lifetime = table.number("lifetime")};
}

TargetSettings read_target(const Members& table) {
    TargetSettings target{.reliability = table.number("reliability"),
                          .mission = table.number("mission"),
                          .mtbf = table.number("mtbf"),
                          .remaining_faults = table.number("remaining_faults"),
                          .failures = table.number("failures"),
                          .open = table.number("open"),
                          .by = read_moment(table.get("by"))};
    target.confidence = table.number("confidence").value_or(target.confidence);
    return target;
}

ForecastSettings read_forecast(const Members& table) {
    ForecastSettings forecast{.horizons = numbers_in(table.get("horizons"))};
    forecast.level = table.number("level").value_or(forecast.level);
    return forecast;
}

ComponentSettings read_components(const Members& table) {
    ComponentSettings settings;
    if (const Value* weights = table.get("weights")) {
        if (weights->kind == Value::Kind::Table) {
            settings.weights = ComponentSettings::Weights::Sizes;
            settings.sizes = Members(weights).numbers();
        } else if (weights->text == "share") {
            settings.weights = ComponentSettings::Weights::Share;
        }
    }
    if (const std::string curve = table.text("curve"); curve == "exponential") {
        settings.curve = ComponentSettings::Curve::Exponential;
    } else if (curve == "s-shaped") {
        settings.curve = ComponentSettings::Curve::SShaped;
    }
    settings.method = read_method(table, settings.method);
    settings.initial_faults = table.number("initial_faults");
    settings.free_scale = table.text("scale") == "free";
    settings.fixed_sigma = table.table("fixed").number("sigma");
    settings.fixed_alpha = table.table("fixed").table("alpha").numbers();
    settings.gain = table.number("gain").value_or(settings.gain);
    settings.hidden_units =
        static_cast<int>(table.number("hidden_units").value_or(settings.hidden_units));
    settings.max_components =
        static_cast<int>(table.number("max_components").value_or(settings.max_components));
    if (const Value* seed = table.get("seed")) {
        settings.seed = seed->whole ? static_cast<std::uint64_t>(*seed->whole)
                                    : static_cast<std::uint64_t>(seed->number);
    }
    return settings;
}

PortabilitySettings read_portability(const Members& table) {
    PortabilitySettings settings{.kernel = table.text("kernel"),
                                 .components = texts_in(table.get("components")),
                                 .stochastic = table.text("model") == "stochastic",
                                 .prior = table.number("prior")};
    for (const Value* component : table.table("conditional").all()) {
        const Members chances(component);
        settings.conditional[component->name] = {chances.number("with_kernel").value_or(0),
                                                 chances.number("without_kernel").value_or(0)};
    }
    return settings;
}

} // namespace

Settings read_settings(const Value& root, const std::vector<ModelName>& models) {
    const Members file(&root);
    Settings settings{.title = file.text("title"),
                      .data = read_data(file.table("data")),
                      .model = read_model(file.table("model"), models),
                      .backlog = read_backlog(file.table("backlog")),
                      .releases = read_releases(file.table("releases")),
                      .forecast = read_forecast(file.table("forecast"))};
    if (const Value* table = file.get("cost")) {
        settings.cost = read_cost(Members(table));
    }
    if (const Value* table = file.get("target")) {
        settings.target = read_target(Members(table));
    }
    if (const Value* table = file.get("components")) {
        settings.components = read_components(Members(table));
    }
    if (const Value* table = file.get("portability")) {
        settings.portability = read_portability(Members(table));
    }
    return settings;
}

} // namespace rpat
