#include "cli/each_file.h"

#include "core/parallel.h"
#include "core/platform_io.h"

#include <algorithm>
#include <mutex>
#include <utility>

namespace rpat::cli {

Result analyze_file(const std::string& path, Depth depth) {
    return Analyzer().analyze({.path = path, .depth = depth}, DiskFiles());
}

Reply refusal(const Result& result) {
    return {.errors = problem_lines(result.diagnostics), .exit = Exit::BadInput};
}

Exit deliver(const Reply& reply) {
    print(reply.output);
    write_standard_error(reply.errors);
    return reply.exit;
}

Exit reply_in_order(std::size_t count, const std::function<Reply(std::size_t)>& reply_to) {
    std::mutex mutex;
    std::vector<std::optional<Reply>> waiting(count);
    std::size_t next = 0;
    Exit worst = Exit::Done;

    parallel_for(count, [&](std::size_t index) {
        Reply reply = reply_to(index);

        const std::lock_guard lock(mutex);
        waiting[index] = std::move(reply);
        for (; next < count && waiting[next]; ++next) {
            worst = std::max(worst, deliver(*std::exchange(waiting[next], std::nullopt)));
        }
    });
    return worst;
}

} // namespace rpat::cli
