#pragma once

#include "output/report.h"

namespace rpat {

inline constexpr std::size_t page_width = 100;

/// `text` in lines that fit the page: the first after `lead`, the rest indented as far.
std::string wrap_text(std::string_view text, std::string_view lead = {});

/// The table in aligned columns, without its minor rows. A last column of text wraps.
std::string lay_out_table(const ReportTable& table);

/// Users' text can start a line. With a mark in front, a CI runner does not take it for a command.
std::string without_runner_commands(std::string text);

} // namespace rpat
