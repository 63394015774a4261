// A result in words, tables and charts. The terminal, Markdown, the editor's panel and the HTML
// page all lay out this one document, so they cannot disagree.
#pragma once

#include "analysis/result.h"
#include "output/chart.h"

#include <variant>

namespace rpat {

/// In this file a `key` is the .rpat key that a click leads to, and may be empty.
struct Paragraph {
    enum class Tone { Plain, Note, Warning };

    std::string text;
    Tone tone = Tone::Plain;
    std::string key;
    /// It only repeats a diagnostic's message.
    bool quotes_diagnostic = false;
};

struct ReportTable {
    struct Heading {
        std::string label;
        bool numeric = false;
        std::string help;
    };

    struct Row {
        std::vector<std::string> cells;
        std::string key;
        /// Folded away at first, where the medium allows.
        bool minor = false;
        /// A click leads to this line of the data file instead. Counted from 1.
        int data_line = 0;
    };

    std::string title;
    std::vector<Heading> columns;
    std::vector<Row> rows;
};

/// Places the chart with this id.
struct ChartSlot {
    std::string id;
};

using Block = std::variant<Paragraph, ReportTable, ChartSlot>;

struct Section {
    std::string id;
    std::string title;
    std::string key;
    std::vector<Block> blocks;
    /// The file asks for it by name, so it is shown at once and not kept with the evidence.
    bool open = false;
};

struct Figure {
    std::string label;
    std::string value;
    /// Its range, or what qualifies it.
    std::string detail;
    std::string key;
};

struct Summary {
    Verdict status = Verdict::Pending;
    /// Two or three words, for a status bar.
    std::string label;
    /// The answer, in a sentence.
    std::string headline;
    std::vector<Paragraph> points;
    std::vector<Figure> figures;
    /// What to do next, the most useful first.
    std::vector<Paragraph> next;
    /// The id of the chart that is the answer in a picture, if the report has that chart.
    std::string chart = "forecast";
};

/// A short result to show in the editor: after the line of `key`, or above it as a lens.
struct Hint {
    std::string key;
    /// A few words, which fit beside the key in a half-width editor.
    std::string text;
    /// The rest, in plain text, shown on hover.
    std::string detail;
    bool lens = false;
};

struct Report {
    std::string title;
    Summary summary;
    std::vector<Section> sections;
    std::vector<Chart> charts;
    std::vector<Hint> hints;
};

Report build_report(const Result& result);

/// The result's own, with the forecast's warnings among them.
Diagnostics diagnostics_of(const Result& result);

/// The summary without the points that only quote a diagnostic, for a medium that lists the
/// diagnostics right beneath it.
Summary without_quoted(Summary summary);

/// Adds `chart` to the report and places it at the end of `section`.
void place_chart(Report& report, Section& section, Chart chart);

} // namespace rpat
