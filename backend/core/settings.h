// What a .rpat file asks for, one struct for each of its tables. `spec` fills them in and the
// other layers read them. They compare equal when a cached stage can be kept.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace rpat {

enum class DataShape { Intervals, Times, Counts, Cumulative, Dates };
enum class Period { Day, Week, Month };
enum class Method { MaximumLikelihood, LeastSquares };

/// A column's name, inline numbers, or inline dates in ISO 8601.
using Column = std::variant<std::string, std::vector<double>, std::vector<std::string>>;

/// `start` or `end`.
struct Moment {
    enum class Kind { Number, Date, DateTime };

    Kind kind = Kind::Number;
    /// Elapsed time for a number, otherwise seconds since 1970 UTC. A date is its first midnight.
    double value = 0;

    bool operator==(const Moment&) const = default;
};

/// One entry of `where` or `exclude`.
struct Filter {
    std::string column;
    std::vector<std::string> values;

    bool operator==(const Filter&) const = default;
};

/// An empty string means that the file does not set the key.
struct DataSettings {
    /// Paths and patterns, as they are written.
    std::vector<std::string> files;
    std::string sheet;
    std::string encoding;
    std::string date_format;
    /// "." or ",", for numbers such as 1,234 that could be read either way.
    std::string decimal;

    /// Which of the five shape keys is set, and its value.
    std::optional<DataShape> shape;
    Column values;
    std::optional<Column> period_ends;
    /// Columns by name, or one of inline numbers.
    std::vector<Column> effort;

    std::string id;
    std::string component;
    std::string severity;
    std::string os;
    std::string reporter;
    std::string assignee;
    std::string closed;
    std::string status;
    std::string resolution;
    std::string found_in;
    /// What the team's own statuses mean. These go before the ones that rpat knows.
    std::vector<std::string> open_statuses;
    std::vector<std::string> closed_statuses;

    std::vector<Filter> where;
    std::vector<Filter> exclude;
    std::optional<Moment> start;
    std::optional<Moment> end;
    std::string unit;
    std::optional<Period> period;

    bool operator==(const DataSettings&) const = default;
};

struct Bounds {
    double low = 0;
    double high = 0;

    bool operator==(const Bounds&) const = default;
};

/// A [model.NAME] table, by parameter name.
struct ParameterSettings {
    std::map<std::string, double> start;
    std::map<std::string, double> fixed;
    std::map<std::string, Bounds> bounds;

    bool operator==(const ParameterSettings&) const = default;
};

struct ModelSettings {
    /// Canonical names, each once, with "all", "hazard" and "nhpp" expanded.
    std::vector<std::string> use;
    /// Whether `use` names single models rather than only groups.
    bool named = false;
    Method method = Method::MaximumLikelihood;
    /// By canonical model name.
    std::map<std::string, ParameterSettings> parameters;

    /// Whether the file picks out this model, in `use` or with a table of its own.
    [[nodiscard]] bool asks_for(const std::string& model) const {
        return named || parameters.contains(model);
    }

    bool operator==(const ModelSettings&) const = default;
};

struct CostSettings {
    double testing = 0;
    double fix_before_release = 0;
    double fix_after_release = 0;
    std::optional<double> lifetime;

    bool operator==(const CostSettings&) const = default;
};

struct BacklogSettings {
    std::vector<Filter> where;
    std::vector<Filter> exclude;
    /// A factor on the rate at which reports are closed from now on.
    double pace = 1;
    /// Bulk closes up to then have been looked at, and are real.
    std::optional<Moment> reviewed;

    bool operator==(const BacklogSettings&) const = default;
};

struct ReleaseSettings {
    enum class Group { Major, Minor, Exact };

    std::string current;
    Group group = Group::Minor;
    std::map<std::string, Moment> dates;

    bool operator==(const ReleaseSettings&) const = default;
};

/// Every criterion that is set must hold. `reliability` and `failures` each need `mission`.
struct TargetSettings {
    std::optional<double> reliability;
    std::optional<double> mission;
    std::optional<double> mtbf;
    std::optional<double> remaining_faults;
    double confidence = 0.9;
    std::optional<double> failures;
    std::optional<double> open;
    /// A planned date or time. It informs, and is no criterion.
    std::optional<Moment> by;

    bool operator==(const TargetSettings&) const = default;
};

struct ForecastSettings {
    /// Empty: chosen from the length of the history.
    std::vector<double> horizons;
    /// Of the forecast and of every other interval.
    double level = 0.9;

    bool operator==(const ForecastSettings&) const = default;
};

struct ComponentSettings {
    enum class Weights { Neural, Share, Sizes };
    enum class Curve { Best, Exponential, SShaped };

    Weights weights = Weights::Neural;
    std::map<std::string, double> sizes;
    Curve curve = Curve::Best;
    Method method = Method::LeastSquares;
    std::optional<double> initial_faults;
    /// scale = "free"
    bool free_scale = false;
    /// fixed = { sigma = ..., alpha = { COMPONENT = ... } }
    std::optional<double> fixed_sigma;
    std::map<std::string, double> fixed_alpha;
    int hidden_units = 8;
    double gain = 1;
    std::uint64_t seed = 1;
    /// Components beyond the largest this many are folded into "other".
    int max_components = 8;

    bool operator==(const ComponentSettings&) const = default;
};

struct PortabilitySettings {
    /// The chance of a fault in a component, in a period with and without one in the kernel.
    struct Conditional {
        double with_kernel = 0;
        double without_kernel = 0;

        bool operator==(const Conditional&) const = default;
    };

    std::string kernel;
    /// Empty: the largest other components.
    std::vector<std::string> components;
    /// model = "stochastic" rather than "nhpp"
    bool stochastic = false;
    std::optional<double> prior;
    std::map<std::string, Conditional> conditional;

    bool operator==(const PortabilitySettings&) const = default;
};

struct Settings {
    std::string title;
    DataSettings data;
    ModelSettings model;
    BacklogSettings backlog;
    ReleaseSettings releases;
    std::optional<CostSettings> cost;
    std::optional<TargetSettings> target;
    ForecastSettings forecast;
    std::optional<ComponentSettings> components;
    std::optional<PortabilitySettings> portability;
};

} // namespace rpat
