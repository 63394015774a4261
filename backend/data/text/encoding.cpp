#include "data/text/encoding.h"

#include "core/decoding.h"
#include "core/text.h"
#include "data/refusal.h"
#include "data/text/code_page.h"
#include "data/text/unicode.h"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>

namespace rpat::data {
namespace {

bool is_open(iconv_t handle) {
    return reinterpret_cast<std::intptr_t>(handle) != -1;
}

/// Converts to UTF-8 with iconv.
class Converter {
public:
    explicit Converter(const std::string& encoding)
        : handle_(iconv_open("UTF-8", encoding.c_str())) {
        if (!is_open(handle_)) {
            refuse("data.encoding", "unknown-encoding",
                   fmt::format("The encoding {} is not known. Use a name such as \"utf-8\", "
                               "\"utf-16le\", \"windows-1252\" or \"shift_jis\".",
                               in_quotes(encoding)));
        }
    }
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        iconv_close(handle_);
    }

    /// Returns the input from the first byte that is not in the encoding.
    std::string_view append(std::string_view bytes, std::string& text) {
        // iconv does not write to its input, though its signature allows it to.
        char* input = const_cast<char*>(bytes.data());
        std::size_t input_left = bytes.size();
        bool full = true;
        while (input_left > 0 && full) {
            char* output = buffer_.data();
            std::size_t room = buffer_.size();
            const std::size_t result = iconv(handle_, &input, &input_left, &output, &room);
            full = result == static_cast<std::size_t>(-1) && errno == E2BIG;
            text.append(buffer_.data(), output);
        }
        return bytes.substr(bytes.size() - input_left);
    }

    /// Windows-1255 and 1258 hold each letter back until they see whether an accent follows.
    void flush(std::string& text) {
        char* output = buffer_.data();
        std::size_t room = buffer_.size();
        iconv(handle_, nullptr, nullptr, &output, &room);
        text.append(buffer_.data(), output);
    }

private:
    iconv_t handle_;
    std::array<char, 16384> buffer_{};
};

/// The length of the well-formed UTF-8 that `bytes` starts with.
std::size_t valid_utf8_length(std::string_view bytes) {
    constexpr std::uint64_t high_bits = 0x8080808080808080U;
    std::size_t at = 0;
    while (at < bytes.size()) {
        std::uint64_t eight = high_bits;
        if (bytes.size() - at >= sizeof eight) {
            std::memcpy(&eight, bytes.data() + at, sizeof eight);
        }
        const std::size_t step =
            (eight & high_bits) == 0 ? sizeof eight : utf8_sequence_length(bytes.substr(at));
        if (step == 0) {
            break;
        }
        at += step;
    }
    return at;
}

DecodedText owning(std::string text, std::string encoding, std::size_t damaged_at) {
    DecodedText decoded{.storage = std::make_shared<const std::string>(std::move(text)),
                        .encoding = std::move(encoding)};
    decoded.text = *decoded.storage;
    if (damaged_at != std::string::npos) {
        decoded.damaged_line = line_at(decoded.text, damaged_at);
    }
    return decoded;
}

/// Stray bytes in UTF-8 are nearly always letters pasted in from Windows-1252.
DecodedText from_utf8(std::string_view bytes) {
    const std::size_t first_damage = valid_utf8_length(bytes);
    if (first_damage == bytes.size()) {
        return {.text = bytes, .encoding = "UTF-8"};
    }
    Converter western("WINDOWS-1252");
    std::string text;
    text.reserve(bytes.size() + bytes.size() / 8);
    while (!bytes.empty()) {
        const std::size_t valid = valid_utf8_length(bytes);
        text += bytes.substr(0, valid);
        if (!western.append(bytes.substr(valid, 1), text).empty()) {
            append_utf8(text, replacement_character);
        }
        bytes.remove_prefix(std::min(valid + 1, bytes.size()));
    }
    return owning(std::move(text), "UTF-8", first_damage);
}

bool is_known(const std::string& iconv_encoding) {
    iconv_t handle = iconv_open("UTF-8", iconv_encoding.c_str());
    return is_open(handle) && iconv_close(handle) == 0;
}

/// Files called Shift JIS come from Windows, whose variant keeps the backslash and adds characters.
std::string iconv_name(const std::string& encoding) {
    const std::string name = ascii_lower(encoding);
    if (is_one_of(name, "shift_jis|shift-jis|shiftjis|sjis|windows-932")) {
        return "CP932";
    }
    if (name == "cp949" && !is_known("CP949")) {
        // musl's name for it.
        return "EUC-KR";
    }
    if (is_one_of(name, "latin-1|latin1|iso-8859-1|ansi")) {
        return "WINDOWS-1252";
    }
    return encoding;
}

std::size_t code_unit_bytes(const std::string& encoding) {
    if (mentions(encoding, "32LE|32BE|32le|32be")) {
        return 4;
    }
    return mentions(ascii_lower(encoding), "utf-16|utf16") ? 2 : 1;
}

DecodedText from_encoding(std::string_view bytes, const std::string& encoding) {
    const std::string name = iconv_name(encoding);
    if (auto text = is_known(name) ? std::nullopt : decode_on_host(name, bytes)) {
        const std::size_t first_damage = text->find("\uFFFD");
        return owning(std::move(*text), encoding, first_damage);
    }

    Converter converter(name);
    const std::size_t unit = code_unit_bytes(encoding);
    std::string text;
    text.reserve(bytes.size() / unit + bytes.size() / 4);
    std::size_t first_damage = std::string::npos;
    while (!(bytes = converter.append(bytes, text)).empty()) {
        // Flushing also resets the converter, which would forget the byte order of UTF-16.
        if (unit == 1) {
            converter.flush(text);
        }
        first_damage = std::min(first_damage, text.size());
        append_utf8(text, replacement_character);
        bytes.remove_prefix(std::min(unit, bytes.size()));
    }
    converter.flush(text);
    return owning(std::move(text), encoding, first_damage);
}

/// Text without a byte-order mark is UTF-16 if many bytes are zero, all at odd or all at even
/// offsets. Returns an empty name otherwise.
std::string unmarked_utf16(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros.at(i % 2) += head[i] == 0 ? 1U : 0U;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 5 <= head.size() || fewer * 10 > more) {
        return "";
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// Whether well-formed multi-byte sequences outnumber malformed bytes, which chance seldom allows.
bool is_mostly_utf8(std::string_view bytes) {
    std::ptrdiff_t balance = 0;
    while (!bytes.empty()) {
        const std::size_t length = is_ascii(bytes.front()) ? 1 : utf8_sequence_length(bytes);
        balance += (length > 1 ? 1 : 0) - (length == 0 ? 1 : 0);
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return balance >= 0;
}

/// The code page that an XML declaration or an HTML page names, or an empty name.
std::string declared_code_page(std::string_view bytes) {
    const std::string head = ascii_lower(trim(bytes.substr(0, 4096)));
    const std::string_view attribute = head.starts_with("<?xml") ? "encoding=" : "charset=";
    const std::size_t at = head.find(attribute);
    if (!head.starts_with('<') || at == std::string::npos) {
        return "";
    }
    const std::string_view rest = std::string_view(head).substr(at + attribute.size(), 40);
    const std::vector<std::string_view> words = split(rest, "\"' ;/?>");
    const std::string name(words.empty() ? "" : words.front());
    // The bytes are known not to be Unicode, whatever they were when the declaration was written.
    const bool usable = !name.empty() && is_ascii(name) && !mentions(name, "utf|ucs|unicode");
    return usable && (is_known(iconv_name(name)) || decode_on_host(iconv_name(name), "")) ? name
                                                                                          : "";
}

} // namespace

std::string well_formed(std::string_view text) {
    return std::string(from_utf8(text).text);
}

DecodedText decode(std::string_view bytes, const std::string& stated) {
    using namespace std::string_view_literals;
    static constexpr std::array<std::pair<std::string_view, const char*>, 4> marks{{
        {"\xFF\xFE\0\0"sv, "UTF-32LE"},
        {"\0\0\xFE\xFF"sv, "UTF-32BE"},
        {"\xFF\xFE"sv, "UTF-16LE"},
        {"\xFE\xFF"sv, "UTF-16BE"},
    }};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) {
            return from_encoding(bytes.substr(mark.size()), encoding);
        }
    }
    if (bytes.starts_with(utf8_bom)) {
        return from_utf8(bytes.substr(utf8_bom.size()));
    }
    if (!stated.empty()) {
        const bool utf8 = is_one_of(ascii_lower(stated), "utf-8|utf8|utf-8-sig");
        return utf8 ? from_utf8(bytes) : from_encoding(bytes, stated);
    }
    if (const std::string utf16 = unmarked_utf16(bytes); !utf16.empty()) {
        return from_encoding(bytes, utf16);
    }
    if (valid_utf8_length(bytes) == bytes.size()) {
        return {.text = bytes, .encoding = "UTF-8"};
    }
    if (is_mostly_utf8(bytes)) {
        return from_utf8(bytes);
    }
    if (const std::string declared = declared_code_page(bytes); !declared.empty()) {
        return from_encoding(bytes, declared);
    }
    DecodedText decoded = from_encoding(bytes, guess_code_page(bytes));
    decoded.guessed = true;
    return decoded;
}

} // namespace rpat::data
