// A small copy of the data that can be kept in git: only what the analysis uses, and no people.
#pragma once

#include "data/load.h"

namespace rpat {

struct Extract {
    /// Why there is none, in sentences. Empty if there is one.
    std::string refusal;
    std::string csv;
    std::size_t rows = 0;
    /// What the .rpat file must change besides `data.file`: each filter that names a person.
    std::vector<Assignment> changes;
    /// Anything else that the user should know, one sentence each.
    std::vector<std::string> notes;
};

struct ExtractRequest {
    /// What `inputs` gave. It has a history.
    const LoadedData& loaded;
    /// As the .rpat file states them. Nothing for a bare data file.
    std::optional<DataSettings> settings;
    TrackerSettings tracker;
    std::vector<DataInput> inputs;
    Cancellation cancellation;
};

/// Reads back what it has written, and refuses unless that gives the same history.
Extract make_extract(const ExtractRequest& request);

} // namespace rpat
