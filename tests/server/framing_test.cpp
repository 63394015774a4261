#include "server/transport/framing.h"

#include <catch2/catch.hpp>

using namespace rpat::server;

namespace {

/// Each frame's body, or "!" for an error.
std::vector<std::string> read_in_pieces(std::string_view bytes, std::size_t piece) {
    FrameReader reader(16);
    std::vector<std::string> seen;
    for (std::size_t at = 0; at < bytes.size(); at += piece) {
        for (const Frame& frame : reader.feed(bytes.substr(at, piece))) {
            seen.push_back(frame.error.empty() ? frame.body : "!");
        }
    }
    return seen;
}

} // namespace

TEST_CASE("frames are read however the bytes are cut") {
    using Bodies = std::vector<std::string>;
    const auto [bytes, expected] = GENERATE(table<std::string, Bodies>({
        {frame_message("é\r\n\r\n") + frame_message("b"), {"é\r\n\r\n", "b"}},
        {"content-length:1\nContent-Type: x\n\na", {"a"}},
        {frame_message("a") + "\r\n" + frame_message("b"), {"a", "b"}},
        {frame_message(std::string(17, 'x')) + frame_message("b"), {"!", "b"}},
        {"Content-Length: -1\r\n\r\n" + frame_message("b"), {"!", "b"}},
        {"Content-Length: 99999999999999999999999\r\n\r\n" + frame_message("b"), {"!", "b"}},
        {"Content-Length: 1\r\n\r\nabc" + frame_message("b"), {"a", "b"}},
        {std::string(5000, 'x') + frame_message("b"), {"b"}},
    }));
    for (const std::size_t piece : {1, 7, 9999}) {
        CHECK(read_in_pieces(bytes, piece) == expected);
    }
}
