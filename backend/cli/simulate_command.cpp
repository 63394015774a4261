#include "cli/commands.h"
#include "core/history.h"
#include "core/text.h"
#include "models/make_curve.h"
#include "models/simulate.h"
#include "spec/toml_text.h"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <cmath>

namespace rpat::cli {
namespace {

using ParameterValues = std::map<std::string, double>;

const ModelInfo& model_to_simulate(const std::string& name) {
    if (const ModelInfo* model = find_model(name)) {
        return *model;
    }

    std::vector<std::string> names;
    for (const ModelInfo* model : all_models()) {
        names.push_back(model->name);
    }
    const std::optional<std::string> guess = nearest(name, names);
    throw CommandError(fmt::format("There is no model \"{}\". {}", name,
                                   guess ? fmt::format("Did you mean \"{}\"?", *guess)
                                         : "Choose " + list_in_words(names, "or") + "."));
}

ParameterValues parse_parameter_values(const std::vector<std::string>& assignments) {
    ParameterValues values;
    for (const std::string& assignment : assignments) {
        const std::size_t equals = assignment.find('=');
        const char* end = assignment.data() + assignment.size();
        double value = 0;
        const auto [stop, error] =
            fast_float::from_chars(assignment.data() + (equals + 1), end, value);
        if (equals == std::string::npos || error != std::errc() || stop != end) {
            throw CommandError(fmt::format(
                "\"{}\" does not set a parameter. Write NAME=NUMBER, as in N=100.", assignment));
        }
        if (!values.emplace(assignment.substr(0, equals), value).second) {
            throw CommandError(fmt::format("{} is given twice.", assignment.substr(0, equals)));
        }
    }
    return values;
}

History simulate_history(const MadeCurve& curve, const SimulateOptions& options) {
    SimulationLimits until;
    until.end = options.end.value_or(until.end);
    until.failures = options.failures.value_or(until.failures);

    std::vector<double> times = curve.nhpp ? simulate_failures(*curve.nhpp, until, options.seed)
                                           : simulate_failures(*curve.hazard, until, options.seed);
    const bool cut_short = times.size() == until.failures;
    if (cut_short && !options.failures) {
        throw CommandError(fmt::format("The model gives {} failures or more, which is the limit. "
                                       "Shorten --end, or give --failures.",
                                       format_number(until.failures)));
    }
    if (times.empty()) {
        throw CommandError("The model gives no failure in that time. Raise --end or its rate.");
    }

    History data;
    data.end = cut_short || !options.end ? times.back() : *options.end;
    if (options.periods) {
        std::vector<double> ends(*options.periods, data.end);
        for (std::size_t i = 1; i < ends.size(); ++i) {
            ends[i - 1] = data.end * i / ends.size();
        }
        data.counts = count_in_periods(times, std::move(ends));
    }
    data.times = std::move(times);
    return data;
}

std::string simulation_comment(const ModelInfo& model, const ParameterValues& values,
                               const SimulateOptions& options) {
    std::string text = "# Simulated data, not real failures.\n# rpat simulate " + model.name;
    for (const ParameterInfo& parameter : model.parameters) {
        text += fmt::format(" {}={}", parameter.name, values.at(parameter.name));
    }
    text += options.end ? fmt::format(" --end {}", *options.end) : "";
    text += options.failures ? fmt::format(" --failures {}", *options.failures) : "";
    text += options.periods ? fmt::format(" --periods {}", *options.periods) : "";
    return text + fmt::format(" --seed {}\n", options.seed);
}

std::string simulated_array(std::string_view key, const std::vector<double>& values) {
    constexpr std::size_t per_line = 4;
    std::string text = fmt::format("{} = [", key);
    for (std::size_t i = 0; i < values.size(); ++i) {
        text += fmt::format("{}{},", i % per_line == 0 ? "\n  " : " ", values[i]);
    }
    return text + "\n]\n";
}

std::string simulated_analysis(const ModelInfo& model, const History& data,
                               const std::string& unit) {
    std::string text =
        fmt::format("version = 1\ntitle = \"Simulated from {}\"\n\n[data]\n", model.name);
    text += unit.empty() ? "" : fmt::format("unit = {}\n", toml_string(unit));
    text += data.counts
                ? simulated_array("period_ends", data.counts->period_ends) +
                      simulated_array("counts", data.counts->counts)
                : fmt::format("end = {}\n", data.end) + simulated_array("times", *data.times);

    if (text.size() > limits::spec_bytes - limits::megabyte / 2) {
        throw CommandError("That is too much data for a .rpat file. Use --format csv.");
    }
    return text;
}

std::string simulated_table(const History& data) {
    if (!data.counts) {
        std::string text = fmt::format("# Observed until {0}: set data.end = {0}\n", data.end);
        text += "failure,failure_time\n";
        for (std::size_t i = 0; i < data.times->size(); ++i) {
            text += fmt::format("{},{}\n", i + 1, (*data.times)[i]);
        }
        return text;
    }

    std::string text = "period_end,count\n";
    for (std::size_t i = 0; i < data.counts->counts.size(); ++i) {
        text += fmt::format("{},{}\n", data.counts->period_ends[i], data.counts->counts[i]);
    }
    return text;
}

} // namespace

Exit simulate_command(const SimulateOptions& options) {
    const ModelInfo& model = model_to_simulate(options.model);
    const ParameterValues values = parse_parameter_values(options.parameters);
    const MadeCurve curve = make_curve(model, values);
    if (!curve.error.empty()) {
        throw CommandError(curve.error);
    }
    if (!options.end && !options.failures) {
        throw CommandError("Say when to stop, with --end TIME or --failures COUNT.");
    }
    if (options.end && !(std::isfinite(*options.end) && *options.end > 0)) {
        throw CommandError("--end must be a time above 0.");
    }

    const History data = simulate_history(curve, options);
    print(simulation_comment(model, values, options) +
          (options.format == "csv" ? simulated_table(data)
                                   : simulated_analysis(model, data, options.unit)));
    return Exit::Done;
}

} // namespace rpat::cli
