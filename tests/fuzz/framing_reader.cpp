// A stream gives the same frames however it is cut into pieces.
#include "server/transport/framing.h"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using rpat::server::Frame;
    using rpat::server::FrameReader;
    constexpr std::size_t limit = 200;
    const std::string_view stream(reinterpret_cast<const char*>(bytes), size);

    FrameReader reader(limit);
    std::vector<Frame> frames;
    const std::size_t piece = 1 + size % 7;
    for (std::size_t at = 0; at < size; at += piece) {
        for (Frame& frame : reader.feed(stream.substr(at, piece))) {
            frames.push_back(std::move(frame));
        }
    }
    if (frames != FrameReader(limit).feed(stream)) {
        std::abort();
    }
    return 0;
}
