// An analysis as a flat list of TOML keys and values, for snapshots and diffs. Snapshots store
// these keys and spellings, so a change to them needs a new snapshot version.
#pragma once

#include "analysis/file_source.h"
#include "analysis/result.h"

namespace rpat {

struct Fact {
    /// Dotted, from the top of the file.
    std::string key;
    /// In TOML, spelt one way however it was written.
    std::string value;
    std::optional<double> number;
    /// How far another number may lie from this one and still be the same result.
    double tolerance = 0;
    /// For the reader only, such as the date of a time.
    std::string remark;
    /// Where it was read from.
    Range range;
};

using Facts = std::vector<Fact>;

Fact text_fact(std::string key, std::string_view text);
Fact number_fact(std::string key, double number, double tolerance = 0);

struct ParsedFacts {
    Facts facts;
    /// Where the text stops being TOML, if it does. There are then no facts.
    std::optional<Range> error;
};

ParsedFacts parse_facts(std::string_view toml);

/// What an analysis was made from.
struct Inputs {
    /// What the .rpat file says, but for its version and its inline data.
    Facts settings;
    /// Of the data file, or else of the inline data.
    std::string data_sha256;
};

Inputs inputs_of(const Result& result, const FileSource& files);

/// One key, in two lists of facts. The list that lacks it has null.
struct FactPair {
    std::string key;
    const Fact* before = nullptr;
    const Fact* after = nullptr;
};

/// The keys whose values differ by more than the tolerance in `after`.
std::vector<FactPair> changed_facts(const Facts& before, const Facts& after);

} // namespace rpat
