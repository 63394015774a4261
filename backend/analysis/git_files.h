#pragma once

#include "analysis/file_source.h"
#include "data/history/release_tags.h"

namespace rpat {

/// The files of one commit, or why it could not be opened.
struct Revision {
    /// Takes the paths that the files have in the working tree.
    std::unique_ptr<const FileSource> files;
    /// The commit's full hash.
    std::string commit;
    /// Whole sentences.
    std::string error;
};

/// Opens the commit `name` of the repository that holds `file`. If a `root` folder is given,
/// nothing outside it can be read, through symbolic links neither.
Revision open_revision(const std::string& file, const std::string& name,
                       const std::string& root = {});

/// The tags of the repository that holds `file`. Empty without one, or without git.
std::vector<data::DatedName> repository_tags(const std::string& file);

} // namespace rpat
