// LSP's framing: headers with a Content-Length, an empty line, then that many bytes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rpat::server {

struct Frame {
    std::string body;
    /// Why there is no body, as a sentence.
    std::string error;

    bool operator==(const Frame&) const = default;
};

/// Takes bytes in pieces of any size. After a bad frame, it picks up at the next header.
class FrameReader {
public:
    /// A longer body is refused at its header, and never stored.
    explicit FrameReader(std::size_t limit) : limit_(limit) {}

    /// The frames that `bytes` complete.
    std::vector<Frame> feed(std::string_view bytes);

private:
    void end_line(std::vector<Frame>& frames);
    void end_headers(std::vector<Frame>& frames);

    std::size_t limit_;
    std::string line_;
    bool in_headers_ = false;
    std::optional<std::size_t> length_;
    std::size_t awaited_ = 0;
    bool discarding_ = false;
    std::string body_;
};

std::string frame_message(std::string_view body);

} // namespace rpat::server
