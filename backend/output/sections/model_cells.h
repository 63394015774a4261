// What the sections about models share: their order, and how their figures are written.
#pragma once

#include "assessment/decision/release_plan.h"
#include "estimation/fit.h"
#include "output/report.h"

namespace rpat {

/// The best first, as rank_fits orders them.
std::vector<const ModelResult*> ranked_models(const Result& result);

/// The ranked models that have a curve.
std::vector<const ModelResult*> drawn_models(const Result& result);

/// A line without points for the model, hidden unless the model leads.
Series model_series(const ModelResult& model);

/// Places a chart of models' series, unless it has none. If none of them leads, the first shows.
void place_model_chart(Report& report, Section& section, Chart chart);

/// The upper median of some values.
double middle_value(std::vector<double> values);

/// A row that starts with the model's name, minor unless the model leads.
ReportTable::Row model_row(const Result& result, const ModelResult& model);

/// A row's cells after the model's name.
using ModelCells = std::vector<std::string> (*)(const ModelResult&, const Result&);

/// Adds a table with these headings for each group of fits whose scores can be compared.
void add_model_tables(Section& section, const Result& result, const ReportTable& headings,
                      ModelCells cells_of);

std::string model_key(const Fit& fit);

/// "-" for a value that does not exist.
std::string number_cell(std::optional<double> value, int digits = 3);

/// With fixed decimals, for scores that are read by their differences.
std::string score_cell(std::optional<double> score, int decimals = 2);

/// "31.2 (26.4 to 75)", "31.2 (26.4 or more)", "31.2 (26.4 to unknown)" or "100 (fixed)".
std::string estimate_cell(const Fit& fit, const Estimate& estimate);

enum class Intervals { With, Without };

/// "N = 31.2 (26.4 to 75), phi = 0.00685 (...)"
std::string parameters_cell(const Fit& fit, Intervals intervals = Intervals::With);

/// The columns, and a row's cells, for the parts of a plan that the file asks for.
std::vector<ReportTable::Heading> plan_headings(const Goals& goals);
std::vector<std::string> plan_cells(const ReleasePlan& plan, const Goals& goals,
                                    const History& data);

} // namespace rpat
