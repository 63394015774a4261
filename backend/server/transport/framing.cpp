#include "server/transport/framing.h"

#include "core/limits.h"
#include "core/text.h"

#include <fmt/core.h>

#include <charconv>
#include <utility>

namespace rpat::server {
namespace {

/// The header may follow the remains of a body whose length was wrong.
std::optional<std::size_t> content_length(std::string_view line) {
    constexpr std::string_view name = "content-length:";
    const std::size_t at = ascii_lower(line).rfind(name);
    if (at == std::string::npos) {
        return std::nullopt;
    }
    const std::string_view digits = trim(line.substr(at + name.size()));
    std::size_t length = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), length);
    const bool whole = error == std::errc{} && end == digits.data() + digits.size();
    return whole ? std::optional(length) : std::nullopt;
}

} // namespace

std::vector<Frame> FrameReader::feed(std::string_view bytes) {
    constexpr std::size_t kept_of_a_line = 256;
    std::vector<Frame> frames;
    while (!bytes.empty()) {
        if (awaited_ > 0) {
            const std::string_view piece = bytes.substr(0, awaited_);
            bytes.remove_prefix(piece.size());
            awaited_ -= piece.size();
            body_ += discarding_ ? "" : piece;
            if (awaited_ == 0 && !discarding_) {
                frames.push_back({.body = std::exchange(body_, {})});
            }
            continue;
        }

        if (bytes.front() == '\n') {
            end_line(frames);
        } else if (line_ += bytes.front(); line_.size() > 2 * kept_of_a_line) {
            line_.erase(0, kept_of_a_line);
        }
        bytes.remove_prefix(1);
    }
    return frames;
}

void FrameReader::end_line(std::vector<Frame>& frames) {
    if (!trim(line_).empty()) {
        in_headers_ = true;
        if (const auto length = content_length(line_)) {
            length_ = length;
        }
    } else if (std::exchange(in_headers_, false)) {
        end_headers(frames);
    }
    line_.clear();
}

void FrameReader::end_headers(std::vector<Frame>& frames) {
    const std::optional<std::size_t> length = std::exchange(length_, std::nullopt);
    awaited_ = length.value_or(0);
    discarding_ = awaited_ > limit_;
    if (!length) {
        frames.push_back({.error = "The message has no valid Content-Length header."});
    } else if (discarding_) {
        frames.push_back({.error = fmt::format("The message is larger than the limit of {} MB.",
                                               limit_ / limits::megabyte)});
    } else if (awaited_ == 0) {
        frames.emplace_back();
    }
}

std::string frame_message(std::string_view body) {
    return fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body);
}

} // namespace rpat::server
