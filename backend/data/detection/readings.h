// Asking which column holds the failures, and in what shape.
#pragma once

#include "data/loading.h"

namespace rpat::data {

struct Reading {
    DataShape shape;
    const TableColumn* column;
    /// For counts, the column that the periods' ends would come from, if any.
    const TableColumn* periods = nullptr;
};

/// "the time between failures"
std::string_view meaning_of(DataShape shape);

/// The ways to read the columns of numbers whose headers settle nothing, the likeliest first.
std::vector<Reading> likely_readings(Loading& loading);

/// An error that offers each reading as a fix.
Diagnostic question_of_readings(std::string_view cause, const std::vector<Reading>& readings);

/// Refuses if the column's header, or the text above it, says that it holds rates.
void refuse_rates(const Table& table, const Reading& reading);

} // namespace rpat::data
