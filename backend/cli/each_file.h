#pragma once

#include "analysis/analyzer.h"
#include "cli/console.h"

namespace rpat::cli {

/// What a command has to say of one file.
struct Reply {
    std::string output;
    std::string errors;
    Exit exit = Exit::Done;
};

Result analyze_file(const std::string& path, Depth depth = Depth::Full);

/// The reply to a result that has errors.
Reply refusal(const Result& result);

Exit deliver(const Reply& reply);

/// Works out the replies in parallel, and delivers each as soon as those before it are out.
/// Gives the worst exit status.
Exit reply_in_order(std::size_t count, const std::function<Reply(std::size_t)>& reply_to);

} // namespace rpat::cli
